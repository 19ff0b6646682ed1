openapi: 3.1.0
info:
  title: Gearwise
  version: "1"
  description: >-
    Reviews gear drives and selects their parts. Each route gives the bytes that the command line gives.
    The server keeps no state.
servers:
  - url: /
tags:
  - name: Designs
  - name: Catalogue
  - name: Rules
paths:
  /api/v1/review:
    post:
      tags: [Designs]
      operationId: review
      summary: Judge designs that name their parts
      parameters: &reportOptions
        - $ref: "#/components/parameters/format"
        - $ref: "#/components/parameters/lang"
        - {name: units, in: query, description: The units that people read. JSON numbers stay metric., schema: {type: string, enum: [metric, imperial], default: metric}}
        - {name: limit, in: query, description: Candidates for each family in a selection; 0 lists all., schema: {type: integer, minimum: 0, default: 5}}
        - {name: verbose, in: query, description: Show each formula with its numbers and every candidate., schema: {type: boolean, default: false}}
        - {name: brief, in: query, description: Only the summary and the designs that need attention., schema: {type: boolean, default: false}}
        - {name: strict, in: query, description: A warning is a failure in JUnit XML., schema: {type: boolean, default: false}}
        - {name: filename, in: query, description: What errors and reports call the body. No file is opened., schema: {type: string, default: stdin}}
        - {name: project, in: query, description: For the title block., schema: {type: string}}
        - {name: author, in: query, description: For the title block., schema: {type: string}}
        - {name: checked-by, in: query, description: For the title block., schema: {type: string}}
        - {name: sign-off, in: query, description: For the title block., schema: {type: string}}
        - {name: date, in: query, description: For the title block., schema: {type: string}}
      requestBody:
        required: true
        description: A design file. Under any other content type, the format is found from the content.
        content:
          application/json:
            schema: {$ref: "#/components/schemas/designFile"}
            example:
              name: Flap actuator
              duty: {outputTorque: 25 Nm, inputSpeed: 700 rpm, life: 1500 h, shocks: heavy, startsPerHour: 360}
              drive: {part: A40U35, lubricant: mineral-oil}
          application/yaml:
            schema: {type: string}
            example: |
              name: Flap actuator
              duty:
                outputTorque: 25 Nm
                inputSpeed: 700 rpm
              drive:
                part: A40U35
          text/csv:
            schema: {type: string}
            example: |
              name,outputTorque [Nm],inputSpeed [rpm],part
              Flap actuator,25,700,A40U35
              Overloaded flap,250,700,A40U35
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: &binary
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary, description: The design file.}
                baseline: {type: string, format: binary, description: An earlier JSON result to compare with.}
                cycle: &log {type: string, format: binary, description: "A log of time, torque and speed (CSV or XLSX), which becomes the cycle of each design."}
      responses: &reportResponses
        "200":
          description: The report, whatever its verdicts.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/result"}
            text/plain: &text
              schema: {type: string}
            text/markdown: *text
            text/html: *text
            text/csv: *text
            application/xml: *text
            application/pdf: *binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *binary
        "400":
          description: No design of the body can be read, or an option is wrong.
          content: &problem
            application/problem+json:
              schema: {$ref: "#/components/schemas/problem"}
        "413": {description: The body is past a limit that the detail names., content: *problem}
        "503": {description: Too many long jobs are running; see Retry-After., content: *problem}
  /api/v1/select:
    post:
      tags: [Designs]
      operationId: select
      summary: Rank the parts that suit each duty
      parameters: *reportOptions
      requestBody:
        required: true
        description: A design file whose duties state a speed.
        content:
          application/json:
            schema: {$ref: "#/components/schemas/designFile"}
            example:
              name: Belt conveyor
              duty: {outputTorque: 30 Nm, outputSpeed: 47 rpm, shocks: moderate}
          application/yaml:
            schema: {type: string}
            example: |
              name: Belt conveyor
              duty:
                outputTorque: 30 Nm
                outputSpeed: 47 rpm
          text/csv:
            schema: {type: string}
            example: |
              name,outputTorque [Nm],outputSpeed [rpm]
              Belt conveyor,30,47
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: *binary
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary, description: The design file.}
                cycle: *log
      responses: *reportResponses
  /api/v1/schema:
    get:
      tags: [Designs]
      operationId: schema
      summary: The design file's JSON Schema
      parameters: &language
        - $ref: "#/components/parameters/lang"
      responses:
        "200": &json
          description: The command's JSON.
          content:
            application/json:
              schema: {type: object}
  /api/v1/catalog:
    get:
      tags: [Catalogue]
      operationId: catalog
      summary: Every part
      parameters: *language
      responses:
        "200": *json
  /api/v1/catalog/{family}:
    get:
      tags: [Catalogue]
      operationId: family
      summary: One family's parts
      parameters:
        - {name: family, in: path, required: true, schema: {type: string}, example: worm-set}
        - $ref: "#/components/parameters/lang"
      responses: &lookUp
        "200": *json
        "404": {description: There is none of that name; the detail gives the nearest., content: *problem}
  /api/v1/catalog/audit:
    get:
      tags: [Catalogue]
      operationId: audit
      summary: The catalogue checked against its own physics, and its corrections
      parameters: *language
      responses:
        "200": *json
  /api/v1/parts/{part}:
    get:
      tags: [Catalogue]
      operationId: part
      summary: One part, with its units and corrections
      parameters:
        - {name: part, in: path, required: true, description: Its name or order code., schema: {type: string}, example: A40U35}
        - $ref: "#/components/parameters/lang"
      responses: *lookUp
  /api/v1/rules:
    get:
      tags: [Rules]
      operationId: rules
      summary: Every rule
      parameters: *language
      responses:
        "200": *json
  /api/v1/rules/{id}:
    get:
      tags: [Rules]
      operationId: rule
      summary: One rule's reason, source, limit and remedy
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: HOUSING-TEMPERATURE}
        - $ref: "#/components/parameters/lang"
      responses: *lookUp
components:
  parameters:
    format: {name: format, in: query, description: The report's format., schema: {type: string, enum: [text, json, markdown, html, pdf, junit, csv, xlsx], default: json}}
    lang: {name: lang, in: query, description: The language of all wording., schema: {type: string, enum: [en, de], default: en}}
  schemas:
    designFile:
      anyOf:
        - $ref: "#/components/schemas/design"
        - {type: array, items: {$ref: "#/components/schemas/design"}}
    result:
      type: object
      required: [formatVersion, catalogDigest, rulesDigest, designs]
      properties:
        formatVersion: {type: integer}
        catalogDigest: {type: string}
        rulesDigest: {type: string}
        designs: {type: array, description: In input order., items: {$ref: "#/components/schemas/outcome"}}
        orderList: {$ref: "#/components/schemas/orderList"}
    orderList:
      type: array
      description: What to buy. A result's own list sums the designs that pass or warn.
      items:
        type: object
        properties:
          item: {type: string}
          code: {type: [string, "null"]}
          quantity: {type: integer}
    outcome:
      type: object
      required: [name]
      properties:
        name: {type: string}
        verdict: {type: string, enum: [pass, warn, incomplete, fail, invalid]}
        assumptions: {type: array, description: The defaults that the result relied on., items: {type: object}}
        stages: {type: array, description: Each stage's part and values with their working., items: {type: object}}
        cases: {type: object, description: "The values of run, start, hold, stop and jam, for those that apply.", additionalProperties: {type: object}}
        motor:
          type: [object, "null"]
          properties:
            origin: {type: string, enum: [stated, built-in, proposed]}
            values: {type: object}
        findings: {type: array, items: {$ref: "#/components/schemas/finding"}}
        fixes: {type: array, description: Changed designs that hold., items: {type: object}}
        orderList: {$ref: "#/components/schemas/orderList"}
        recommended: {type: [object, "null"], description: Of a selection; the drive to order. It is shaped as an outcome and has its reasons.}
        alternatives: {type: array, description: Of a selection; each is shaped as an outcome and has its merit and reasons., items: {type: object}}
        nearest: {type: [object, "null"], description: Of a selection that recommends nothing; its reasons say what would have to change.}
        candidates: {type: array, description: Of a selection; each is shaped as an outcome., items: {type: object}}
        rejected: {type: array, description: Of a selection; parts with the rules that they fail., items: {type: object}}
        errors: {type: array, description: Of an invalid design., items: {$ref: "#/components/schemas/error"}}
    finding:
      type: object
      properties:
        rule: {type: string}
        status: {type: string, enum: [pass, note, warn, unchecked, fail, waived]}
        stage: {type: integer}
        actual: {type: [number, "null"]}
        limit: {type: [number, "null"]}
        unit: {type: [string, "null"]}
        message: {type: string}
        source: {type: string}
        remedy: {type: [string, "null"]}
    error:
      type: object
      properties:
        where: {type: string}
        key: {type: [string, "null"]}
        message: {type: string}
    problem:
      type: object
      description: A problem detail of RFC 9457.
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        instance: {type: string}
        errors: {type: array, items: {$ref: "#/components/schemas/error"}}
