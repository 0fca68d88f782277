openapi: 3.1.0
info: { title: Teas, version: "1" }
servers:
  - url: https://api.example.com/v1
security:
  - bearer: []
paths:
  /teas:
    $ref: paths/teas.yaml
  /teas/{id}:
    $ref: paths/tea.yaml
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
