get:
  operationId: listTeas
  security: []
  responses:
    "200":
      description: Every tea, with a link to it.
      content:
        application/json:
          schema: { type: array, items: { $ref: ../schemas/tea.yaml } }
