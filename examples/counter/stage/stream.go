package main

import (
	"bytes"
	"errors"
	"os"

	"google.golang.org/protobuf/encoding/protodelim"
	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/proto/irpb"
	"github.com/weircc/weir/proto/streampb"
)

// The framing is that of proto/streampb/stream.proto.
const magic = "\x00weir"

var header = &streampb.Header{Kind: streampb.Kind_KIND_IR, Version: 1}

// readItems returns the items of an IR stream, of which the first is the Unit.
func readItems(path string) ([]*irpb.Item, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	data, ok := bytes.CutPrefix(data, []byte(magic))
	in, got := bytes.NewReader(data), new(streampb.Header)
	if !ok || protodelim.UnmarshalFrom(in, got) != nil || !proto.Equal(got, header) {
		return nil, errors.New("not an IR stream of version 1")
	}
	var items []*irpb.Item
	for {
		item := new(irpb.Item)
		switch err := (protodelim.UnmarshalOptions{MaxSize: -1}).UnmarshalFrom(in, item); {
		case err != nil:
			return nil, err
		case len(items) == 0 && item.GetUnit() == nil:
			return nil, errors.New("the stream has no unit")
		case item.Item == nil:
			return items, nil
		}
		items = append(items, item)
	}
}

func writeItems(path string, items []*irpb.Item) error {
	out := bytes.NewBufferString(magic)
	_, err := protodelim.MarshalTo(out, header)
	// An empty message is the end mark.
	for _, item := range append(items, new(irpb.Item)) {
		if err == nil {
			_, err = protodelim.MarshalTo(out, item)
		}
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, out.Bytes(), 0o666)
}
