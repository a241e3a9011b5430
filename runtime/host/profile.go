package host

import (
	"context"

	"github.com/tetratelabs/wazero/api"

	"github.com/weircc/weir/internal/profile"
)

// collectProfile asks for the profile as the program exits, after which it can answer no more.
func (s *system) collectProfile(stock call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		if handOver, receive := m.ExportedFunction(profile.Export), s.onProfile; handOver != nil && receive != nil {
			s.onProfile = nil
			if results, err := handOver.Call(ctx); err == nil && len(results) == 1 && results[0] != 0 {
				size, _ := m.Memory().ReadUint32Le(uint32(results[0]))
				stream, _ := m.Memory().Read(uint32(results[0])+4, size)
				receive(stream)
			}
		}
		stock(ctx, m, stack)
	}
}
