package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// A module has one thread and no signals, so every atomic operation is its
// plain counterpart, and memory orders are evaluated only for their effects.

// atomicBuiltin finds one of the __atomic_, __c11_atomic_ and __sync_ builtins.
func atomicBuiltin(name string) builtin {
	takes := func(n int, expand func(*invocation) operand) builtin {
		if strings.HasPrefix(name, "__sync_") {
			return builtin{n, unlimited, expand} // A list of variables may follow.
		}
		return builtin{n, n, expand}
	}
	switch name = withoutSize(name); name {
	case "__atomic_load_n", "__c11_atomic_load":
		return takes(2, (*invocation).atomicLoad)
	case "__atomic_load":
		return takes(3, (*invocation).atomicLoad)
	case "__c11_atomic_init", "__sync_lock_test_and_set":
		return takes(2, (*invocation).atomicExchange)
	case "__atomic_store_n", "__atomic_store", "__c11_atomic_store", "__atomic_exchange_n", "__c11_atomic_exchange":
		return takes(3, (*invocation).atomicExchange)
	case "__atomic_exchange":
		return takes(4, (*invocation).atomicExchange)
	case "__atomic_compare_exchange_n", "__atomic_compare_exchange":
		return takes(6, (*invocation).atomicCompareExchange)
	case "__c11_atomic_compare_exchange_strong", "__c11_atomic_compare_exchange_weak":
		return takes(5, (*invocation).atomicCompareExchange)
	case "__sync_bool_compare_and_swap", "__sync_val_compare_and_swap":
		return takes(3, (*invocation).compareAndSwap)
	case "__atomic_test_and_set", "__atomic_clear":
		return takes(2, (*invocation).atomicFlag)
	case "__sync_lock_release":
		return takes(1, (*invocation).lockRelease)
	case "__sync_synchronize":
		return takes(0, (*invocation).fence)
	case "__atomic_thread_fence", "__atomic_signal_fence", "__c11_atomic_thread_fence", "__c11_atomic_signal_fence":
		return takes(1, (*invocation).fence)
	case "__c11_atomic_is_lock_free":
		return takes(1, (*invocation).lockFree)
	case "__atomic_is_lock_free", "__atomic_always_lock_free":
		return takes(2, (*invocation).lockFree)
	}
	switch op, _ := parseFetchName(name); {
	case op == "":
		return builtin{}
	case strings.HasPrefix(name, "__sync_"):
		return takes(2, (*invocation).atomicUpdate)
	}
	return takes(3, (*invocation).atomicUpdate)
}

// withoutSize removes the size in bytes that may end the name of a __sync_ builtin.
func withoutSize(name string) string {
	if strings.HasPrefix(name, "__sync_") {
		for _, size := range [...]string{"_1", "_2", "_4", "_8", "_16"} {
			name = strings.TrimSuffix(name, size)
		}
	}
	return name
}

// parseFetchName returns the operation in a name such as __atomic_fetch_add,
// or "", and whether the result is the old value.
func parseFetchName(name string) (op string, old bool) {
	for _, form := range [...]struct {
		prefix, suffix string
		old            bool
	}{
		{"__atomic_fetch_", "", true}, {"__c11_atomic_fetch_", "", true}, {"__sync_fetch_and_", "", true},
		{"__atomic_", "_fetch", false}, {"__sync_", "_and_fetch", false},
	} {
		rest, hasPrefix := strings.CutPrefix(name, form.prefix)
		if op, hasSuffix := strings.CutSuffix(rest, form.suffix); hasPrefix && hasSuffix {
			switch op {
			case "add", "sub", "and", "or", "xor", "nand", "min", "max":
				return op, form.old
			}
		}
	}
	return "", false
}

// pointee saves a pointer argument, and returns the lvalue that it points to.
func (c *invocation) pointee(i int) reusable {
	pointer := c.save(c.checkedArg(i, func(t *ctype.Type) bool {
		return t.Kind == ctype.Pointer && !t.Elem.Incomplete && (t.Elem.IsScalar() || t.Elem.IsRecord() || isVector(t.Elem))
	}, "a pointer to a complete object"))
	return func() operand { return c.indirect(pointer(), c.pos) }
}

// desired saves the new value for an object of type t. The builtins that take
// any type are given it by address.
func (c *invocation) desired(i int, t *ctype.Type) reusable {
	switch c.name {
	case "__atomic_store", "__atomic_exchange", "__atomic_compare_exchange":
		return c.save(c.pointeeAs(i, t)())
	}
	return c.save(c.arg(i, t))
}

func (c *invocation) pointeeAs(i int, t *ctype.Type) reusable {
	pointer := ctype.PointerTo(t.Plain)
	if x := c.value(c.operands[i]); x.t.Kind == ctype.Pointer && !x.t.Elem.Incomplete && x.t.Elem.Size != t.Plain.Size && x.t.Elem.Size != t.Size {
		c.Errorf(x.pos, "expected a pointer to '%s', not '%s'", t.Plain, x.t)
	}
	c.operands[i] = c.convert(c.arg(i, c.anyPointer()), pointer)
	return c.pointee(i)
}

func (c *invocation) atomicLoad() operand {
	object := c.pointee(0)
	if c.name != "__atomic_load" {
		c.discardFrom(1)
		return c.value(object())
	}
	result := c.pointeeAs(1, object().t)
	c.discardFrom(2)
	return c.convert(c.assign(result(), object(), c.pos), c.types.Void)
}

// atomicExchange also does the stores, which ignore the old value.
func (c *invocation) atomicExchange() operand {
	object := c.pointee(0)
	value := c.desired(1, object().t)
	var old reusable
	switch {
	case c.name == "__atomic_exchange":
		result := c.pointeeAs(2, object().t)
		c.discardFrom(3)
		c.do(c.assign(result(), object(), c.pos))
	case strings.Contains(c.name, "exchange") || strings.HasPrefix(c.name, "__sync_"):
		c.discardFrom(2)
		old = c.save(object())
	default:
		c.discardFrom(2)
	}
	c.do(c.assign(object(), value(), c.pos))
	if old == nil {
		return c.nothing(c.pos)
	}
	return old()
}

func (c *invocation) atomicCompareExchange() operand {
	object := c.pointee(0)
	t := object().t.Plain
	expected, value := c.pointeeAs(1, t), c.desired(2, t)
	c.discardFrom(3)
	var differs operand
	if t.IsInteger() || t.Kind == ctype.Pointer {
		differs = c.op(object(), lex.NotEq, expected())
	} else {
		bytes := func(x operand) operand { return c.pointerTo(x, c.types.VoidPointer) }
		differs = c.callWith(c.libraryFunction("memcmp", c.pos), bytes(object()), bytes(expected()), c.sizeOf(t, c.pos))
	}
	failure := c.after([]*astpb.Expr{c.assign(expected(), object(), c.pos).e}, c.int(0))
	success := c.after([]*astpb.Expr{c.assign(object(), value(), c.pos).e}, c.int(1))
	return c.boolean(c.choose(differs, failure, success))
}

func (c *invocation) compareAndSwap() operand {
	object := c.pointee(0)
	expected, value := c.desired(1, object().t), c.desired(2, object().t)
	old := c.save(object())
	c.do(c.choose(c.op(old(), lex.Eq, expected()), c.assign(object(), value(), c.pos), old()))
	if strings.HasPrefix(c.name, "__sync_bool") {
		return c.boolean(c.op(old(), lex.Eq, expected()))
	}
	return old()
}

func (c *invocation) atomicUpdate() operand {
	op, yieldsOld := parseFetchName(withoutSize(c.name))
	object := c.pointee(0)
	t := object().t.Plain
	working := t // GCC's builtins treat a pointer as a number; C11's scale by its target.
	if t.Kind == ctype.Pointer && !strings.HasPrefix(c.name, "__c11_") {
		working = c.types.SizeT
	}
	argument := working
	if working.Kind == ctype.Pointer {
		argument = c.types.PtrdiffT
	}
	y := c.save(c.cast(c.operands[1], argument, c.pos))
	c.discardFrom(2)
	old := c.save(object())
	x := func() operand { return c.convert(old(), working) }
	updated := c.assign(object(), c.cast(c.combine(op, x, y), t, c.pos), c.pos)
	if !yieldsOld {
		return updated
	}
	c.do(updated)
	return old()
}

func (c *invocation) combine(op string, x, y reusable) operand {
	switch op {
	case "nand":
		return c.prefix(lex.Tilde, c.op(x(), lex.And, y()), c.pos)
	case "min":
		return c.choose(c.op(x(), lex.Less, y()), x(), y())
	case "max":
		return c.choose(c.op(x(), lex.Greater, y()), x(), y())
	}
	operators := map[string]lex.Kind{"add": lex.Plus, "sub": lex.Minus, "and": lex.And, "or": lex.Or, "xor": lex.Xor}
	return c.op(x(), operators[op], y())
}

func (c *invocation) atomicFlag() operand {
	flag := c.pointeeAs(0, c.types.Basic(ctype.UChar))
	c.discardFrom(1)
	if c.name == "__atomic_clear" {
		return c.convert(c.assign(flag(), c.int(0), c.pos), c.types.Void)
	}
	old := c.save(flag())
	c.do(c.assign(flag(), c.int(1), c.pos))
	return c.boolean(old())
}

func (c *invocation) lockRelease() operand {
	return c.convert(c.assign(c.pointee(0)(), c.int(0), c.pos), c.types.Void)
}

func (c *invocation) fence() operand {
	c.discardFrom(0)
	return c.primitive(astpb.Builtin_BARRIER, c.types.Void)
}

func (c *invocation) lockFree() operand {
	c.discardFrom(0)
	return c.boolean(c.int(1))
}
