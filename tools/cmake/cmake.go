// Package cmake has the toolchain file, for weir env.
package cmake

import _ "embed" // for the file

// Toolchain is the text of weir.cmake.
//
//go:embed weir.cmake
var Toolchain string
