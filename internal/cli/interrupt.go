package cli

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// drafts has as its keys the files that are to replace outputs.
var drafts sync.Map

// cleanUpOnInterrupt has a signal that ends the command remove the drafts first.
var cleanUpOnInterrupt = sync.OnceFunc(func() {
	received := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(received, s)
		}
	}
	go func() {
		s := <-received
		for draft := range drafts.Range {
			_ = os.Remove(draft.(string))
		}
		// The shell or make must see that it was the signal which ended the command.
		signal.Reset()
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
			time.Sleep(time.Second)
		}
		os.Exit(statusBadInput)
	}()
})
