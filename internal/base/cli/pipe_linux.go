package cli

import (
	"os"
	"syscall"
)

// widenPipe lets a stage write more at once, if its output is a pipe. The default
// of 64 KiB has two stages take turns a hundred times for one large unit.
func widenPipe(file *os.File) {
	const setPipeSize, size = 1031, 1 << 20
	if raw, err := file.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { _, _, _ = syscall.Syscall(syscall.SYS_FCNTL, fd, setPipeSize, size) })
	}
}
