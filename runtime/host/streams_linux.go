package host

import (
	"context"
	"os"
	"syscall"
	"time"
	"unsafe"
)

func fcntl(file *os.File, command, argument int) (int, error) {
	result, _, failure := syscall.Syscall(syscall.SYS_FCNTL, file.Fd(), uintptr(command), uintptr(argument))
	if failure != 0 {
		return 0, failure
	}
	return int(result), nil
}

// accessOf asks the system. The file may be nil.
func accessOf(file *os.File) (_ access, known bool) {
	if file == nil {
		return access{}, false
	}
	flags, err := fcntl(file, syscall.F_GETFL, 0)
	mode := flags & syscall.O_ACCMODE
	return access{
		reads: mode != syscall.O_WRONLY, writes: mode != syscall.O_RDONLY,
		appends: flags&syscall.O_APPEND != 0, waits: flags&syscall.O_NONBLOCK == 0,
	}, err == nil
}

func isTerminal(file *os.File) bool {
	var settings syscall.Termios
	_, _, failure := syscall.Syscall(syscall.SYS_IOCTL, file.Fd(), syscall.TCGETS, uintptr(unsafe.Pointer(&settings)))
	return failure == 0
}

func setFlag(file *os.File, flag int, on bool) error {
	flags, err := fcntl(file, syscall.F_GETFL, 0)
	if err == nil && on != (flags&flag != 0) {
		_, err = fcntl(file, syscall.F_SETFL, flags^flag)
	}
	return err
}

func setAppend(file *os.File, on bool) error { return setFlag(file, syscall.O_APPEND, on) }

func setFileTimes(file *os.File, accessed, modified int64) error {
	return utimensat(int(file.Fd()), nil, accessed, modified, 0)
}

// awaitInput returns when a read of the file would not wait, or the context has ended.
func awaitInput(ctx context.Context, file *os.File) {
	const pollIn, interval = 1, 20 * time.Millisecond
	if mode, _ := accessOf(file); !mode.waits || !mode.reads {
		return
	}
	request := struct {
		fd               int32
		wanted, happened int16
	}{fd: int32(file.Fd()), wanted: pollIn}
	for ctx.Err() == nil {
		timeout := syscall.NsecToTimespec(int64(interval))
		ready, _, failure := syscall.Syscall6(syscall.SYS_PPOLL, uintptr(unsafe.Pointer(&request)), 1, uintptr(unsafe.Pointer(&timeout)), 0, 0, 0)
		if ready != 0 && failure != syscall.EINTR {
			return
		}
	}
}
