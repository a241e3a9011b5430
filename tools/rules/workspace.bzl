"""What MODULE.bazel declares, for builds that use a WORKSPACE file."""

load(":tools.bzl", "tools_repository")

visibility("//")

# A test checks these against go.mod and go.sum.
_GO_MODULES = {
    "com_github_tetratelabs_wazero": "github.com/tetratelabs/wazero v1.12.0 h1:DuWcpNu/FzgEXgGBDp8J1Spc+CWOvvtvVyjKlaZopYU=",
    "org_golang_google_protobuf": "google.golang.org/protobuf v1.36.12 h1:pJOKDDOyeXErUroCihFAd5LQuwXBSpVnKGrj5o/fwxc=",
    "org_golang_x_sys": "golang.org/x/sys v0.44.0 h1:ildZl3J4uzeKP07r2F++Op7E9B29JRUy+a27EibtBTQ=",
}

# buildifier: disable=unnamed-macro
def weir_workspace(go_repository):
    """Declares the Go modules that Weir needs, and registers its toolchains.

    Call it before go_rules_dependencies, which declares older versions of two of them.

    Args:
      go_repository: Gazelle's rule of that name. Loading it here would make every user of defs.bzl fetch Gazelle's rules.
    """
    for name, module in _GO_MODULES.items():
        importpath, version, sum = module.split(" ")
        if not native.existing_rule(name):
            go_repository(name = name, importpath = importpath, version = version, sum = sum, build_file_proto_mode = "disable_global")
    tools_repository(name = "weir_tools")
    native.register_toolchains(str(Label("//tools/rules:all")))
