//go:build !linux

package cli

import "os"

func prepareSmallHeap() {}

func prepareLargeHeap([]string) {}

func widenPipe(*os.File) {}
