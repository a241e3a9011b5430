package parallel

// GrowStack gives a new goroutine at once the stack that a pass needs. Go would double
// it several times, and each time look up every frame on it in tables that are large
// and mostly not in memory yet.
func GrowStack() { largeFrame(-1) }

//go:noinline
func largeFrame(i int) byte {
	if i < 0 {
		return 0 // the frame is there, but nothing has touched it
	}
	var room [40 << 10]byte
	return room[i]
}
