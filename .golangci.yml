version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - misspell
    - nilerr
    - rowserrcheck
    - unconvert
    - usestdlibvars
  exclusions:
    generated: strict
    presets:
      - std-error-handling
    paths:
      - node_modules
formatters:
  enable:
    - gofmt
  exclusions:
    paths:
      - node_modules
