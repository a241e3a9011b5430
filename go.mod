module github.com/weircc/weir

go 1.25.0

// Patterns such as ./... pass over the development tools, so that none is installed.
ignore (
	./examples/counter/stage
	./tools/bench
	./tools/csmith
	./tools/libcarchive
	./tools/libcindex
	./tools/release
	./tools/rules/launcher
	./tools/suite
)

require (
	github.com/tetratelabs/wazero v1.12.0
	google.golang.org/protobuf v1.36.12
)

require golang.org/x/sys v0.44.0 // indirect
