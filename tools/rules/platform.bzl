"""Builds the cc_* dependencies of a target for WebAssembly, and leaves the others as they are.

An attribute has one transition for all its values. So `deps` goes to a platform of its own, by which a
wasm_c_library knows that it must go back.
"""

visibility("private")

_PLATFORMS = "//command_line_option:platforms"
_HOST = "//command_line_option:host_platform"
_OUTER = str(Label("//tools/rules:outer_platforms"))
_INNER = Label("//tools/rules:dependencies")

def _to_wasi_impl(settings, _attr):
    platforms = settings[_PLATFORMS]
    if platforms in ([_INNER], [Label("//:wasm32_wasi")]):
        return {_PLATFORMS: platforms, _OUTER: settings[_OUTER]}

    # A value here also sets the tools apart, which are then built again. So the usual case has none.
    return {_PLATFORMS: [_INNER], _OUTER: [str(platform) for platform in platforms if platform != settings[_HOST]]}

to_wasi = transition(implementation = _to_wasi_impl, inputs = [_PLATFORMS, _HOST, _OUTER], outputs = [_PLATFORMS, _OUTER])

def _back_impl(settings, _attr):
    if settings[_PLATFORMS] != [_INNER]:
        return {_PLATFORMS: settings[_PLATFORMS], _OUTER: settings[_OUTER]}
    return {_PLATFORMS: settings[_OUTER] or [settings[_HOST]], _OUTER: []}

back_from_wasi = transition(implementation = _back_impl, inputs = [_PLATFORMS, _HOST, _OUTER], outputs = [_PLATFORMS, _OUTER])

platform_list = rule(
    doc = "A setting that holds the platforms to go back to.",
    implementation = lambda _ctx: [],
    build_setting = config.string_list(),
)
