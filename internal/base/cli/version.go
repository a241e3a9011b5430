package cli

// Release is the number of this release.
const Release = "0.1.0"

// Target is the triple of what Weir compiles for.
const Target = "wasm32-unknown-wasi"

// Version returns what --version prints.
func Version() string { return "Weir version " + Release + "\nTarget: " + Target + "\n" }
