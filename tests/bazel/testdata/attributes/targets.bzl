"""The same targets for either family of rules."""

# buildifier: disable=unnamed-macro
def targets(prefix, library, test):
    """Declares PREFIX_test and its libraries.

    Args:
      prefix: starts each name.
      library: the rule for libraries.
      test: the rule for the test.
    """
    library(
        name = prefix + "_base",
        srcs = ["base.c", "private.h", "twin/base.c", "unused.c"],
        hdrs = ["include/base.h", ":generated_header"],
        copts = ["-DFROM_COPTS=3 -fno-strict-aliasing", "-Wall", "-fPIC"],
        data = ["data.txt"],
        defines = ["PUBLIC='\"a b\"'", "MODE=\\\"$(COMPILATION_MODE)\\\""],
        includes = ["include"],
        linkopts = ["-lm", "-pthread", "-Wl,-z,stack-size=4194304"],
        local_defines = ["LOCAL=4"],
    )
    library(
        name = prefix + "_moved",
        srcs = [":generated_source"],
        hdrs = ["deep/moved.h"],
        textual_hdrs = ["deep/table.txt"],
        strip_include_prefix = "deep",
        include_prefix = "vendor",
        defines = select({"@platforms//cpu:wasm32": ["FOR_WASM=1"], "//conditions:default": ["FOR_WASM=0"]}),
    )
    library(name = prefix + "_early", srcs = ["early.c"], alwayslink = True, deps = [prefix + "_base", prefix + "_moved"])
    test(
        name = prefix + "_test",
        size = "small",
        srcs = ["test.c"],
        args = ["'an argument'"],
        deps = [prefix + "_early"],
        env = {"FROM_RULE": "$(COMPILATION_MODE)"},
        # A wasm_c_library stays on the platform of the build.
        local_defines = ["EXPECT_WASM=%d" % int(prefix != "wasm")],
        shard_count = 2,
    )
