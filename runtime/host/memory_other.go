//go:build !linux && !darwin

package host

import "github.com/tetratelabs/wazero/experimental"

// reserveMemory returns nil: package syscall cannot reserve address space here.
func reserveMemory(uint64) experimental.LinearMemory { return nil }
