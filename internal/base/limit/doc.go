// Package limit helps a command to live within a limit on its address space. Go dies
// when it meets one itself, so whatever can do with less must leave it room.
package limit
