package host_test

import "encoding/binary"

// The tests assemble their modules by hand, so that they need no compiler.

// Instructions.
var (
	unreachable = []byte{0x00}
	drop        = []byte{0x1a}
	setStack    = []byte{0x24, 0}
	load32      = []byte{0x28, 0, 0}
	load8       = []byte{0x2d, 0, 0}
	store32     = []byte{0x36, 0, 0}
	memoryGrow  = []byte{0x40, 0}
	divide      = []byte{0x6d}
	zero64      = []byte{0x42, 0}
)

// The functions of every module: its imports, then _start.
const (
	procExit = iota
	fdRead
	fdWrite
	argsGet
	environGet
	fdFdstatGet
	fdPrestatDirName
	randomGet
	clockTimeGet
	pathCreateDirectory
	start
)

// imports gives each import's parameters, as i for i32 and I for i64.
var imports = [start]struct{ name, parameters string }{
	{"proc_exit", "i"},
	{"fd_read", "iiii"},
	{"fd_write", "iiii"},
	{"args_get", "ii"},
	{"environ_get", "ii"},
	{"fd_fdstat_get", "ii"},
	{"fd_prestat_dir_name", "iii"},
	{"random_get", "ii"},
	{"clock_time_get", "iIi"},
	{"path_create_directory", "iii"},
}

func join(parts ...[]byte) (all []byte) {
	for _, part := range parts {
		all = append(all, part...)
	}
	return all
}

func sized(content []byte) []byte {
	return append(binary.AppendUvarint(nil, uint64(len(content))), content...)
}

func section(id byte, entries ...[]byte) []byte {
	return append([]byte{id}, sized(append([]byte{byte(len(entries))}, join(entries...)...))...)
}

// push is i32.const for each value.
func push(values ...int32) (code []byte) {
	for _, value := range values {
		code = append(code, 0x41)
		for ; value < -64 || value >= 64; value >>= 7 {
			code = append(code, byte(value)|0x80)
		}
		code = append(code, byte(value)&0x7f)
	}
	return code
}

func call(function byte, arguments ...int32) []byte {
	return append(push(arguments...), 0x10, function)
}

// buffer is the address where the test programs keep their data.
const buffer = 1024

// transfer reads or writes size bytes at buffer.
func transfer(function byte, fd, size int32) []byte {
	return join(push(0, buffer), store32, push(4, size), store32, call(function, fd, 0, 1, 8), drop)
}

// module returns a command with one page of memory and a stack pointer.
func module(body ...[]byte) []byte {
	var types, imported [][]byte
	for i, function := range imports {
		signature := []byte{0x60, byte(len(function.parameters))}
		for _, parameter := range function.parameters {
			signature = append(signature, map[rune]byte{'i': 0x7f, 'I': 0x7e}[parameter])
		}
		results := []byte{1, 0x7f}
		if i == procExit {
			results = []byte{0}
		}
		types = append(types, join(signature, results))
		imported = append(imported, join(sized([]byte("wasi_snapshot_preview1")), sized([]byte(function.name)), []byte{0, byte(i)}))
	}
	end := []byte{0x0b}
	return join(
		[]byte("\x00asm\x01\x00\x00\x00"),
		section(1, append(types, []byte{0x60, 0, 0})...),
		section(2, imported...),
		section(3, []byte{start}),
		section(5, []byte{0, 1}),
		section(6, join([]byte{0x7f, 1}, push(65536), end)),
		section(7,
			join(sized([]byte("_start")), []byte{0, start}),
			join(sized([]byte("memory")), []byte{2, 0}),
			join(sized([]byte("__stack_pointer")), []byte{3, 0})),
		section(10, sized(join([]byte{0}, join(body...), end))),
	)
}
