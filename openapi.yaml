openapi: 3.1.0
info:
  title: Reliquary
  version: 0.1.0
  description: Turns the data files of classic games into JSON, PNG, WAV and GIF, and back.
  license:
    name: MIT
    identifier: MIT
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: One of `API_KEYS`, if that is set.
  schemas:
    Job:
      examples:
        - id: 019b40a1c2f07d3e5a9c41b86f20e7d4
          operation: decode
          state: done
          progress: 1
          bundle: 5f0c1d9a7be34c68a2d4e6f8091b3c5d
          error: null
          createdAt: 2025-12-21T11:18:26.288Z
          finishedAt: 2025-12-21T11:18:26.341Z
      type: object
      required:
        - id
        - operation
        - state
        - progress
        - bundle
        - error
        - createdAt
      properties:
        id:
          type: string
        operation:
          type: string
        state:
          type: string
          enum:
            - queued
            - running
            - done
            - failed
            - cancelled
        progress:
          minimum: 0
          maximum: 1
          type: number
        bundle:
          description: The result's id, once it is done.
          anyOf:
            - type: string
            - type: "null"
        error:
          description: Why it failed.
          anyOf:
            - $ref: "#/components/schemas/Problem"
            - type: "null"
        createdAt:
          format: date-time
          description: When it was accepted.
          type: string
        finishedAt:
          format: date-time
          description: When it ended.
          type: string
    Problem:
      description: RFC 9457.
      examples:
        - title: Bad Request
          status: 400
          code: missing-file
          detail: the form has no "file"
      type: object
      required:
        - title
        - status
        - code
        - detail
      properties:
        title:
          type: string
        status:
          type: integer
        code:
          description: Stable, for programs.
          type: string
        detail:
          description: For people.
          type: string
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
        job:
          description: The id of the job that it concerns.
          type: string
    BundleInfo:
      examples:
        - id: 5f0c1d9a7be34c68a2d4e6f8091b3c5d
          operation: decode
          inputs:
            - SHRINE.BK
          size: 48213
          pinned: true
          expiresAt: null
      type: object
      required:
        - id
        - operation
        - inputs
        - size
        - pinned
        - expiresAt
      properties:
        id:
          type: string
        operation:
          type: string
        inputs:
          description: The names of the first five files that were sent.
          type: array
          items:
            type: string
        size:
          description: Of its zip, in bytes.
          type: integer
        pinned:
          type: boolean
        expiresAt:
          anyOf:
            - format: date-time
              description: It is removed some time after this.
              type: string
            - type: "null"
    Format:
      type: object
      required:
        - id
        - game
        - gameTitle
        - aspect
        - title
        - kind
      properties:
        id:
          examples:
            - omf/bk
          type: string
        game:
          type: string
        gameTitle:
          type: string
        aspect:
          type: string
          enum:
            - dos
            - square
          description: With `dos`, the game's pixels were a fifth taller than wide.
        title:
          type: string
        kind:
          type: string
          enum:
            - archive
            - image
            - animation
            - palette
            - sound
            - music
            - level
            - text
            - data
            - raw
        sources:
          description: What a user edits beside the model.
          type: string
        previews:
          type: string
        unverified:
          description: What no real file has confirmed.
          type: string
        partOf:
          description: The formats whose models describe it, if it has none.
          type: array
          items:
            type: string
        renderable:
          description: The files of such an asset take `?format=wav`.
          type: boolean
    Diagnostic:
      description: A finding.
      type: object
      required:
        - severity
        - code
        - asset
        - message
      properties:
        severity:
          type: string
          enum:
            - error
            - warning
            - note
        code:
          type: string
        asset:
          type: string
        message:
          type: string
        input:
          description: The game file that the asset is in.
          type: string
        offset:
          description: From the start of the asset.
          type: integer
        path:
          description: The field of the model.
          type: string
        file:
          description: The file of the tree.
          type: string
        line:
          type: integer
        column:
          type: integer
        mend:
          description: What to do about it.
          type: string
    Asset:
      description: A container, picture, sound or other thing in a game file.
      type: object
      required:
        - id
        - name
        - format
        - kind
        - files
      properties:
        id:
          type: string
        name:
          description: Its name in the game.
          type: string
        format:
          type: string
        kind:
          type: string
          enum:
            - archive
            - image
            - animation
            - palette
            - sound
            - music
            - level
            - text
            - data
            - raw
        container:
          description: The id of the asset that holds it.
          type: string
        files:
          type: array
          items:
            type: object
            required:
              - path
              - type
              - role
            properties:
              path:
                type: string
              type:
                description: Its media type.
                type: string
              role:
                type: string
                enum:
                  - source
                  - preview
                description: Encoding reads sources, and ignores previews.
              label:
                type: string
              width:
                type: integer
              height:
                type: integer
              transparent:
                type: boolean
              markers:
                description: A JSON file that names what stands where in this picture.
                type: string
    Manifest:
      description: The result of decode.
      type: object
      required:
        - version
        - inputs
        - assets
        - diagnostics
      properties:
        version:
          type: integer
        inputs:
          type: array
          items:
            type: object
            required:
              - name
              - size
              - sha256
              - format
              - file
            properties:
              name:
                type: string
              size:
                type: integer
              sha256:
                type: string
              format:
                type: string
              file:
                type: string
              part:
                type: integer
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Asset"
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
    Encoded:
      description: The result of encode.
      type: object
      required:
        - files
        - diagnostics
      properties:
        files:
          type: array
          items:
            type: object
            required:
              - name
              - size
              - sha256
            properties:
              name:
                type: string
              size:
                type: integer
              sha256:
                type: string
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
    Edited:
      description: The result of edit.
      type: object
      required:
        - files
        - diagnostics
        - map
        - operations
      properties:
        files:
          type: array
          items:
            type: object
            required:
              - name
              - size
              - sha256
            properties:
              name:
                type: string
              size:
                type: integer
              sha256:
                type: string
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
        map:
          description: The map's name among the files.
          type: string
        operations:
          type: array
          items:
            type: object
            required:
              - op
              - levels
              - changeCount
              - changes
              - files
            properties:
              op:
                type: string
              levels:
                type: array
                items:
                  type: integer
              changeCount:
                type: integer
              changes:
                type: array
                items:
                  type: object
                  required:
                    - level
                    - path
                  properties:
                    level:
                      type: integer
                    path:
                      type: string
              files:
                type: array
                items:
                  type: string
    CheckReport:
      description: The result of check.
      type: object
      required:
        - passed
        - strict
        - diagnostics
      properties:
        passed:
          type: boolean
        strict:
          type: boolean
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
    Changes:
      description: The result of diff. Changes have details that depend on their kind.
      type: object
      required:
        - changes
      properties:
        changes:
          type: array
          items:
            type: object
            required:
              - asset
              - change
              - format
              - kind
            properties:
              asset:
                type: string
              change:
                type: string
                enum:
                  - added
                  - removed
                  - modified
              format:
                type: string
              kind:
                type: string
                enum:
                  - archive
                  - image
                  - animation
                  - palette
                  - sound
                  - music
                  - level
                  - text
                  - data
                  - raw
    DryRun:
      description: The result of run.
      type: object
      required:
        - script
        - ending
        - ticks
        - steps
        - trace
        - state
        - diagnostics
      properties:
        script:
          type: string
        ending:
          type: string
          enum:
            - ticks
            - script-end
            - step-limit
        ticks:
          type: integer
        steps:
          type: integer
        trace:
          type: array
          items:
            type: object
            required:
              - tick
            properties:
              tick:
                type: integer
        state:
          additionalProperties: true
          type: object
          properties: {}
        diagnostics:
          type: array
          items:
            $ref: "#/components/schemas/Diagnostic"
paths:
  /v1/decode:
    post:
      operationId: decode
      summary: Turn game files into a tree
      tags:
        - operations
      description: Files that are sent together see each other. The bundle is the
        tree, and its result is the manifest.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  description: Game files, or zips of them.
                  type: array
                  items:
                    format: binary
                    type: string
                as:
                  default: ""
                  description: A format of `GET /v1/formats`, such as `omf/bk`, in place of
                    detection.
                  type: string
                previews:
                  description: With false, level pictures, GIFs and other previews are left out.
                  default: true
                  type: boolean
                view:
                  description: The side from which GIFs show Marathon sequences, from 0.
                  minimum: 0
                  type: integer
                colourTable:
                  description: The colour table of those GIFs, from 0.
                  minimum: 0
                  type: integer
                levels:
                  default: json
                  type: string
                  enum:
                    - json
                    - tiled
                  description: With `tiled`, the levels of the tile games are maps for the Tiled
                    editor.
                renderMusic:
                  description: Add a WAV of each song and AdLib effect. That is slow, and they are
                    large.
                  default: false
                  type: boolean
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/encode:
    post:
      operationId: encode
      summary: Turn a tree back into game files
      tags:
        - operations
      description: The bundle holds the game files, and its result lists them.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  description: A zip of the tree, or its files under their paths. With `base`,
                    those that changed.
                  type: array
                  items:
                    format: binary
                    type: string
                quantize:
                  description: Replace colours outside a picture's palette with the nearest,
                    rather than fail.
                  default: false
                  type: boolean
                base:
                  default: ""
                  description: The bundle of a decode, which supplies each file that is not sent.
                  type: string
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/check:
    post:
      operationId: check
      summary: Find what would break the game
      tags:
        - operations
      description: The result lists the findings. The bundle has them as report.json,
        report.txt, report.sarif, report.junit.xml, report.github.txt.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  description: Game files or a tree, or zips of them. With `base`, the files that
                    changed.
                  type: array
                  items:
                    format: binary
                    type: string
                config:
                  default: ""
                  description: Rules to turn off or regrade, in place of a reliquary.config.json
                    among the files. Text, or a file.
                  type: string
                strict:
                  description: Warnings fail the check too.
                  default: false
                  type: boolean
                quantize:
                  description: Replace colours outside a picture's palette with the nearest,
                    rather than fail.
                  default: false
                  type: boolean
                as:
                  default: ""
                  description: A format of `GET /v1/formats`, such as `omf/bk`, in place of
                    detection.
                  type: string
                base:
                  default: ""
                  description: The bundle of a decode, which supplies each file that is not sent.
                  type: string
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/diff:
    post:
      operationId: diff
      summary: Say which assets changed, and how
      tags:
        - operations
      description: The result lists the changes. The bundle has them as changes.json,
        changes.txt, changes.md.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - a
                - b
              properties:
                a:
                  description: "Before: game files or a tree, or zips of them."
                  type: array
                  items:
                    format: binary
                    type: string
                b:
                  description: "After: likewise."
                  type: array
                  items:
                    format: binary
                    type: string
                pictures:
                  description: Add before, after and difference pictures to the bundle.
                  default: false
                  type: boolean
                quantize:
                  description: Replace colours outside a picture's palette with the nearest,
                    rather than fail.
                  default: false
                  type: boolean
                as:
                  default: ""
                  description: A format of `GET /v1/formats`, such as `omf/bk`, in place of
                    detection.
                  type: string
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/edit:
    post:
      operationId: edit
      summary: Apply operations or a texture script to a Marathon map
      tags:
        - operations
      description: The bundle holds the edited map and any undo script. The result
        says what each operation changed.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  description: One map, and the shapes patches, texts and scripts that the
                    operations name.
                  type: array
                  items:
                    format: binary
                    type: string
                ops:
                  default: ""
                  description: A JSON list of operations; see `/v1/edit/schema`. Text, or a file.
                  type: string
                textures:
                  default: ""
                  description: A texture script, run after the operations. Text, or a file.
                  type: string
                level:
                  description: "A number, a name or `all`: the levels for the script, and for
                    operations that name none. It may be repeated."
                  type: array
                  items:
                    type: string
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/run:
    post:
      operationId: run
      summary: Dry-run a Pfhortran script
      tags:
        - operations
      description: The result has the script's effects and the final state.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  description: A source file, compiled text, or a map that holds scripts.
                  type: array
                  items:
                    format: binary
                    type: string
                world:
                  default: ""
                  description: JSON with the life, oxygen, tags, items, monsters and events to
                    start from. Text, or a file.
                  type: string
                ticks:
                  description: How long to run, at 30 a second. If left out, the world's, or else
                    300.
                  minimum: 0
                  type: integer
                steps:
                  description: Trace every instruction, and not only those with an effect.
                  default: false
                  type: boolean
                level:
                  description: In a map, run this level's script.
                  minimum: 0
                  type: integer
                resource:
                  description: In a map, run the script in this TEXT resource.
                  minimum: 0
                  type: integer
      parameters:
        - schema:
            type: string
          example: wait=30
          in: header
          name: Prefer
          required: false
          description: Wait this many seconds for the end.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: "The job is done. With `Accept: application/zip`, its files."
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
            application/zip:
              schema:
                format: binary
                type: string
        "202":
          description: The job is stored, and will end.
          headers:
            Location:
              schema:
                type: string
              description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        "413":
          description: The upload is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The job that was waited for has no result.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The queue is full or away. Try again after `Retry-After`.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The disk is full.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/jobs/{id}:
    get:
      operationId: getJob
      summary: The state of a job
      tags:
        - jobs
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a job.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The job.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: cancelJob
      summary: Cancel a job
      tags:
        - jobs
      description: One that is done or has failed answers 409.
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a job.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The job, cancelled.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/jobs/{id}/events:
    get:
      operationId: followJob
      summary: Follow a job
      tags:
        - jobs
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a job.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: Server-sent events. The data of each is the job, and the last is
            the job when it has ended.
          content:
            text/event-stream:
              schema:
                type: string
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles:
    get:
      operationId: listBundles
      summary: List your bundles
      tags:
        - bundles
      parameters:
        - schema:
            minimum: 1
            default: 1
            type: integer
          in: query
          name: page
          required: false
          description: Counted from 1.
        - schema:
            minimum: 1
            maximum: 1000
            default: 100
            type: integer
          in: query
          name: perPage
          required: false
      security:
        - key: []
        - {}
      responses:
        "200":
          description: In the order of their ids.
          content:
            application/json:
              schema:
                type: object
                required:
                  - page
                  - perPage
                  - total
                  - bundles
                properties:
                  page:
                    type: integer
                  perPage:
                    type: integer
                  total:
                    description: On all pages.
                    type: integer
                  bundles:
                    type: array
                    items:
                      $ref: "#/components/schemas/BundleInfo"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}:
    get:
      operationId: getBundle
      summary: A job's result
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: For a decode, its manifest.
          headers:
            ETag:
              schema:
                type: string
            Cache-Control:
              schema:
                type: string
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Manifest"
                  - $ref: "#/components/schemas/Encoded"
                  - $ref: "#/components/schemas/Edited"
                  - $ref: "#/components/schemas/CheckReport"
                  - $ref: "#/components/schemas/Changes"
                  - $ref: "#/components/schemas/DryRun"
        "206":
          description: The bytes that `Range` asks for.
          headers:
            Content-Range:
              schema:
                type: string
          content:
            "*/*":
              schema:
                format: binary
                type: string
        "304":
          description: "`If-None-Match` has its `ETag`."
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: deleteBundle
      summary: Delete it, pinned or not
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "204":
          description: Deleted.
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}/archive.zip:
    get:
      operationId: getArchive
      summary: All the files, as a zip
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The zip.
          headers:
            ETag:
              schema:
                type: string
            Cache-Control:
              schema:
                type: string
          content:
            application/zip:
              schema:
                format: binary
                type: string
        "206":
          description: The bytes that `Range` asks for.
          headers:
            Content-Range:
              schema:
                type: string
          content:
            "*/*":
              schema:
                format: binary
                type: string
        "304":
          description: "`If-None-Match` has its `ETag`."
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}/info:
    get:
      operationId: getBundleInfo
      summary: Its origin, size and expiry
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The bundle.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BundleInfo"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}/pin:
    put:
      operationId: pinBundle
      summary: Keep it from expiring
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The bundle.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BundleInfo"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    delete:
      operationId: unpinBundle
      summary: Let it expire, counting from now
      tags:
        - bundles
      parameters:
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The bundle.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BundleInfo"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}/assets:
    get:
      operationId: listAssets
      summary: Search a decode's assets
      tags:
        - bundles
      parameters:
        - schema:
            minimum: 1
            default: 1
            type: integer
          in: query
          name: page
          required: false
          description: Counted from 1.
        - schema:
            minimum: 1
            maximum: 1000
            default: 100
            type: integer
          in: query
          name: perPage
          required: false
        - schema:
            type: string
          example: image,animation
          in: query
          name: kind
          required: false
          description: Kinds, separated by commas.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: Formats' ids, separated by commas.
        - schema:
            maxLength: 200
            type: string
          in: query
          name: q
          required: false
          description: Words that the id or name has, in any letter case.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: In the manifest's order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - page
                  - perPage
                  - total
                  - assets
                properties:
                  page:
                    type: integer
                  perPage:
                    type: integer
                  total:
                    description: On all pages.
                    type: integer
                  assets:
                    type: array
                    items:
                      $ref: "#/components/schemas/Asset"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bundles/{id}/files/{path}:
    get:
      operationId: getFile
      summary: One file, as it is or converted
      tags:
        - bundles
      parameters:
        - schema:
            minimum: 1
            maximum: 16
            type: integer
          in: query
          name: scale
          required: false
          description: Enlarge a picture, keeping its pixels crisp.
        - schema:
            type: string
            enum:
              - dos
              - square
          in: query
          name: aspect
          required: false
          description: "`dos` makes a picture a fifth taller."
        - schema:
            minimum: 8
            maximum: 1024
            type: integer
          in: query
          name: thumbnail
          required: false
          description: Shrink a picture to fit a square of this side. It is a still PNG
            unless `format` says otherwise.
        - schema:
            type: string
            enum:
              - png
              - webp
              - gif
              - wav
          in: query
          name: format
          required: false
          description: Convert a picture. `wav` renders the music or AdLib effect that the
            file belongs to.
        - schema:
            type: string
          in: query
          name: download
          required: false
          description: With any value or none, browsers save the file rather than show it.
        - schema:
            type: string
          in: path
          name: id
          required: true
          description: The id of a bundle.
        - schema:
            type: string
          example: SHRINE.BK/background.png
          in: path
          name: path
          required: true
          description: The path in the bundle.
      security:
        - key: []
        - {}
      responses:
        "200":
          description: The file.
          headers:
            ETag:
              schema:
                type: string
            Cache-Control:
              schema:
                type: string
          content:
            "*/*":
              schema:
                format: binary
                type: string
        "206":
          description: The bytes that `Range` asks for.
          headers:
            Content-Range:
              schema:
                type: string
          content:
            "*/*":
              schema:
                format: binary
                type: string
        "304":
          description: "`If-None-Match` has its `ETag`."
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/formats:
    get:
      operationId: listFormats
      summary: What is supported
      tags:
        - formats
      security: []
      responses:
        "200":
          description: Every format.
          content:
            application/json:
              schema:
                type: object
                required:
                  - formats
                properties:
                  formats:
                    type: array
                    items:
                      $ref: "#/components/schemas/Format"
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/formats/{game}/{name}/schema:
    get:
      operationId: getSchema
      summary: The JSON Schema of a format's model
      tags:
        - formats
      parameters:
        - schema:
            type: string
          example: omf
          in: path
          name: game
          required: true
        - schema:
            type: string
          example: bk
          in: path
          name: name
          required: true
      security: []
      responses:
        "200":
          description: The schema.
          content:
            application/json:
              schema:
                additionalProperties: true
                type: object
                properties: {}
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/edit/schema:
    get:
      operationId: getOpsSchema
      summary: The JSON Schema of edit's `ops`
      tags:
        - formats
      security: []
      responses:
        "200":
          description: The schema.
          content:
            application/json:
              schema:
                additionalProperties: true
                type: object
                properties: {}
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/run/schema:
    get:
      operationId: getWorldSchema
      summary: The JSON Schema of run's `world`
      tags:
        - formats
      security: []
      responses:
        "200":
          description: The schema.
          content:
            application/json:
              schema:
                additionalProperties: true
                type: object
                properties: {}
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /healthz:
    get:
      operationId: getHealth
      summary: Whether it is alive
      tags:
        - probes
      security: []
      responses:
        "200":
          description: All is well.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    const: ok
                    type: string
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /readyz:
    get:
      operationId: getReadiness
      summary: Whether it takes jobs
      tags:
        - probes
      description: It answers 503 while the queue is away, and while it drains.
      security: []
      responses:
        "200":
          description: All is well.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    const: ok
                    type: string
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /metrics:
    get:
      operationId: getMetrics
      summary: Metrics for Prometheus
      tags:
        - probes
      security:
        - key: []
        - {}
      responses:
        "200":
          description: In its text format.
          content:
            text/plain:
              schema:
                type: string
        4XX:
          description: The request is at fault.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        5XX:
          description: The service is at fault, or busy.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
servers:
  - url: /
tags:
  - name: operations
    description: Each takes a form and queues a job.
  - name: jobs
    description: Work that is queued, running or ended.
  - name: bundles
    description: Jobs' results. Their content never changes.
  - name: formats
    description: What is supported.
  - name: probes
    description: For operators.
