package host

import (
	"errors"
	"io"
	"syscall"
)

// errno is an error code of WASI's.
type errno uint16

const (
	errnoFault       errno = 21
	errnoInvalid     errno = 28
	errnoIO          errno = 29
	errnoUnsupported errno = 58
	errnoPipe        errno = 64
)

// errnos has the errors of a stream, and those of a file system that wazero lacks.
var errnos = map[syscall.Errno]errno{
	syscall.EACCES: 2, syscall.EAGAIN: 6, syscall.EBADF: 8, syscall.EBUSY: 10, syscall.ECONNRESET: 15, syscall.EDQUOT: 19,
	syscall.EFBIG: 22, syscall.EINVAL: errnoInvalid, syscall.EMFILE: 33, syscall.EMLINK: 34, syscall.ENFILE: 41,
	syscall.ENODEV: 43, syscall.ENOMEM: 48, syscall.ENOSPC: 51, syscall.ENXIO: 60, syscall.EOVERFLOW: 61,
	syscall.EPERM: 63, syscall.EPIPE: errnoPipe, syscall.EROFS: 69, syscall.ESPIPE: 70, syscall.ESTALE: 72, syscall.ETIMEDOUT: 73,
	syscall.ETXTBSY: 74, syscall.EXDEV: 75,
}

func errnoOf(err error) errno {
	var native syscall.Errno
	switch {
	case errors.Is(err, io.ErrClosedPipe):
		return errnoPipe
	case errors.As(err, &native) && errnos[native] != 0:
		return errnos[native]
	}
	return errnoIO
}
