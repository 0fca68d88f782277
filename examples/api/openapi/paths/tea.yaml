parameters:
  - $ref: ../parameters/id.yaml
get:
  operationId: showTea
  security: []
  responses:
    "200":
      description: The tea.
      content:
        application/json:
          schema: { $ref: ../schemas/tea.yaml }
    "404": { description: There is no such tea. }
delete:
  operationId: deleteTea
  responses:
    "204": { description: The tea is gone. }
    "401": { description: The token is missing or wrong. }
    "404": { description: There is no such tea. }
