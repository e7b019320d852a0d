openapi: 3.1.0
info:
  title: Shop
  version: '1'
paths:
  /orders:
    post:
      responses:
        '201':
          description: The order was placed.
        '409':
          description: The order was refused.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Refusal'
              examples:
                stock:
                  value: { code: low_stock, left: 2 }
                closed:
                  value: { code: orders_closed, message: Orders for today are closed. }
        '422':
          description: A field is not valid.
          content:
            application/json:
              example:
                errors:
                  email: ["can't be blank"]
  /search:
    get:
      responses:
        '429':
          description: Too many searches.
          headers:
            Retry-After:
              schema: { type: integer, example: 120 }
components:
  schemas:
    Refusal:
      type: object
      properties:
        code: { type: string, enum: [low_stock, orders_closed, sold_out] }
        message: { type: string }
        left: { type: integer }
