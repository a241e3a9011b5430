package cli

// Release is the number of this release.
const Release = "0.1.0"

// Version returns what --version prints.
func Version() string { return "Weir version " + Release + "\nTarget: " + Target + "\n" }
