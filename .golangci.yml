version: "2"

run:
  build-tags: [bazel, real, packages]

linters:
  default: standard
  enable:
    - copyloopvar
    - durationcheck
    - godox
    - nolintlint
    - revive
    - unconvert
    - usetesting
  settings:
    revive:
      rules:
        - name: exported
          arguments: [disableStutteringCheck]
        - name: package-comments
        - name: error-strings
        - name: receiver-naming

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
