//go:build !linux

package cli

import "os"

func useHugePages([]string) {}

func widenPipe(*os.File) {}
