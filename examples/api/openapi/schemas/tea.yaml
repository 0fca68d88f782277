type: object
properties:
  name: { type: string }
  href: { type: string }
