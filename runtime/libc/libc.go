// Package libc embeds the source of Weir's C library, of which each link
// compiles the files that it needs. It is not a stable API.
package libc

import (
	"embed"
	"io/fs"
	"strings"
)

//go:generate go run ../../tools/libcindex index.txt

// Files holds the directories include and src.
//
//go:embed include src
var Files embed.FS

// SourceDir is the directory of Files where the sources find their own headers.
const SourceDir = "src"

// index has a line for each source: its path, then the symbols that it defines,
// each followed by a space.
//
//go:embed index.txt
var index string

// Headers returns the public headers.
func Headers() fs.FS {
	headers, _ := fs.Sub(Files, "include") // fails only on a malformed name
	return headers
}

// Sources returns the paths in Files of all C files, in lexical order.
func Sources() []string {
	paths, _ := fs.Glob(Files, SourceDir+"/*/*.c") // fails only on a malformed pattern
	return paths
}

// Definer returns the path in Files of the source that defines a symbol.
func Definer(symbol string) (path string, ok bool) {
	at := strings.Index(index, " "+symbol+" ")
	if at < 0 || strings.Contains(symbol, " ") {
		return "", false
	}
	path, _, _ = strings.Cut(index[strings.LastIndexByte(index[:at], '\n')+1:], " ")
	return path, true
}
