// Package meson has the cross file, for weir env.
package meson

import _ "embed" // for the file

// CrossFile is the text of weir.ini.
//
//go:embed weir.ini
var CrossFile string
