//go:build !linux

package cli

import "os"

func mapSteps(int) {}

func prepareLargeHeap([]string) {}

func widenPipe(*os.File) {}
