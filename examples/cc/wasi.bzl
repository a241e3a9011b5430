"""Lets one build hold a target for both the host and WebAssembly."""

def _to_wasi_impl(_settings, _attr):
    return {"//command_line_option:platforms": str(Label("//:wasm32_wasi"))}

_to_wasi = transition(implementation = _to_wasi_impl, inputs = [], outputs = ["//command_line_option:platforms"])

def _wasi_files_impl(ctx):
    return [DefaultInfo(files = depset(ctx.files.target))]

wasi_files = rule(
    doc = "The files of a target, as --platforms=@weir//:wasm32_wasi would build them.",
    implementation = _wasi_files_impl,
    attrs = {"target": attr.label(doc = "What to build.", cfg = _to_wasi, mandatory = True)},
)
