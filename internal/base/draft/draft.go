// Package draft sees to it that a signal which ends a command leaves no temporary file.
package draft

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// Signals are caught only while there is a draft. At other times they must end the
// command at once, even if a running module keeps Go from starting a handler.
var (
	mutex   sync.Mutex
	paths   = map[string]bool{}
	current *catcher
)

// Create has create make a file or a folder at path, which stays until discard is called
// or a signal ends the command. It may be renamed to keep it. If create fails, there
// is nothing to discard.
func Create(path string, create func() error) (discard func(), err error) {
	mutex.Lock()
	if current == nil {
		current = catch()
	}
	if err = create(); err == nil {
		paths[path] = true
	}
	unlock()
	return func() {
		mutex.Lock()
		_ = os.RemoveAll(path)
		delete(paths, path)
		unlock()
	}, err
}

// unlock stops catching signals after the last draft. If one has come, it does not return.
func unlock() {
	idle := current
	if len(paths) > 0 || idle == nil {
		mutex.Unlock()
		return
	}
	current = nil
	signal.Stop(idle.received)
	close(idle.received)
	mutex.Unlock()
	<-idle.finished
}

type catcher struct {
	received chan os.Signal
	finished chan struct{}
}

func catch() *catcher {
	c := &catcher{make(chan os.Signal, 1), make(chan struct{})}
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(c.received, s)
		}
	}
	go func() {
		if s, ok := <-c.received; ok {
			die(s)
		}
		close(c.finished)
	}()
	return c
}

func die(s os.Signal) {
	mutex.Lock() // for good, so that no other draft is made
	for path := range paths {
		// A folder may gain a file while it is being emptied.
		for tries := 0; os.RemoveAll(path) != nil && tries < 10; tries++ {
		}
	}
	// The shell or make must see that it was the signal which ended the command.
	signal.Reset()
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(time.Second)
	}
	os.Exit(1)
}
