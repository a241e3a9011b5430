/* The intrinsics of WebAssembly's 128-bit SIMD. When optimising, each is one instruction. */
#ifndef _WASM_SIMD128_H
#define _WASM_SIMD128_H

#ifndef __wasm_simd128__
#error "wasm_simd128.h needs -msimd128"
#else

#include <stdbool.h>
#include <stdint.h>

typedef int32_t v128_t __attribute__((__vector_size__(16)));

#define __SIMD_FUNCTION static __inline__ __attribute__((__always_inline__, __unused__))

/* Each shape, with the functions that go between its lanes and scalars. */

#define __SIMD_SHAPE(shape, T, count, splat)                                                       \
    typedef T __##shape __attribute__((__vector_size__(16)));                                      \
    __SIMD_FUNCTION v128_t wasm_##shape##_splat(T __x) { return __builtin_wasm_simd(splat, __x); } \
    __SIMD_FUNCTION v128_t wasm_##shape##_make(__SIMD_LIST_##count(T))                             \
    {                                                                                              \
        return (v128_t)(__##shape){__SIMD_LIST_##count()};                                         \
    }                                                                                              \
    __SIMD_FUNCTION v128_t wasm_##shape##_const(__SIMD_LIST_##count(T))                            \
    {                                                                                              \
        return wasm_##shape##_make(__SIMD_LIST_##count());                                         \
    }                                                                                              \
    __SIMD_FUNCTION v128_t wasm_##shape##_const_splat(T __x) { return wasm_##shape##_splat(__x); } \
    __SIMD_FUNCTION T wasm_##shape##_extract_lane(v128_t __v, int __lane)                          \
    {                                                                                              \
        return ((__##shape)__v)[__lane & (count - 1)];                                             \
    }                                                                                              \
    __SIMD_FUNCTION v128_t wasm_##shape##_replace_lane(v128_t __v, int __lane, T __x)              \
    {                                                                                              \
        __##shape __lanes = (__##shape)__v;                                                        \
        __lanes[__lane & (count - 1)] = __x;                                                       \
        return (v128_t)__lanes;                                                                    \
    }

#define __SIMD_LIST_2(T) T __0, T __1
#define __SIMD_LIST_4(T) __SIMD_LIST_2(T), T __2, T __3
#define __SIMD_LIST_8(T) __SIMD_LIST_4(T), T __4, T __5, T __6, T __7
#define __SIMD_LIST_16(T) __SIMD_LIST_8(T), T __8, T __9, T __10, T __11, T __12, T __13, T __14, T __15

__SIMD_SHAPE(i8x16, int8_t, 16, "i8x16.splat")
__SIMD_SHAPE(u8x16, uint8_t, 16, "i8x16.splat")
__SIMD_SHAPE(i16x8, int16_t, 8, "i16x8.splat")
__SIMD_SHAPE(u16x8, uint16_t, 8, "i16x8.splat")
__SIMD_SHAPE(i32x4, int32_t, 4, "i32x4.splat")
__SIMD_SHAPE(u32x4, uint32_t, 4, "i32x4.splat")
__SIMD_SHAPE(i64x2, int64_t, 2, "i64x2.splat")
__SIMD_SHAPE(u64x2, uint64_t, 2, "i64x2.splat")
__SIMD_SHAPE(f32x4, float, 4, "f32x4.splat")
__SIMD_SHAPE(f64x2, double, 2, "f64x2.splat")

/* The instructions that take only values. */

#define __SIMD_UNARY(name, op) \
    __SIMD_FUNCTION v128_t wasm_##name(v128_t __a) { return __builtin_wasm_simd(op, __a); }

#define __SIMD_BINARY(name, op) \
    __SIMD_FUNCTION v128_t wasm_##name(v128_t __a, v128_t __b) { return __builtin_wasm_simd(op, __a, __b); }

#define __SIMD_SHIFT(name, op) \
    __SIMD_FUNCTION v128_t wasm_##name(v128_t __a, uint32_t __n) { return __builtin_wasm_simd(op, __a, __n); }

#define __SIMD_TEST(name, op) \
    __SIMD_FUNCTION bool wasm_##name(v128_t __a) { return __builtin_wasm_simd(op, __a); }

#define __SIMD_MASK(name, op) \
    __SIMD_FUNCTION uint32_t wasm_##name(v128_t __a) { return __builtin_wasm_simd(op, __a); }

__SIMD_FUNCTION v128_t wasm_v128_bitselect(v128_t __set, v128_t __clear, v128_t __mask)
{
    return __builtin_wasm_simd("v128.bitselect", __set, __clear, __mask);
}

__SIMD_UNARY(v128_not, "v128.not")
__SIMD_BINARY(v128_and, "v128.and")
__SIMD_BINARY(v128_andnot, "v128.andnot")
__SIMD_BINARY(v128_or, "v128.or")
__SIMD_BINARY(v128_xor, "v128.xor")
__SIMD_TEST(v128_any_true, "v128.any_true")

__SIMD_BINARY(i8x16_swizzle, "i8x16.swizzle")
__SIMD_BINARY(i8x16_eq, "i8x16.eq")
__SIMD_BINARY(i8x16_ne, "i8x16.ne")
__SIMD_BINARY(i8x16_lt, "i8x16.lt_s")
__SIMD_BINARY(u8x16_lt, "i8x16.lt_u")
__SIMD_BINARY(i8x16_gt, "i8x16.gt_s")
__SIMD_BINARY(u8x16_gt, "i8x16.gt_u")
__SIMD_BINARY(i8x16_le, "i8x16.le_s")
__SIMD_BINARY(u8x16_le, "i8x16.le_u")
__SIMD_BINARY(i8x16_ge, "i8x16.ge_s")
__SIMD_BINARY(u8x16_ge, "i8x16.ge_u")
__SIMD_UNARY(i8x16_abs, "i8x16.abs")
__SIMD_UNARY(i8x16_neg, "i8x16.neg")
__SIMD_UNARY(i8x16_popcnt, "i8x16.popcnt")
__SIMD_TEST(i8x16_all_true, "i8x16.all_true")
__SIMD_MASK(i8x16_bitmask, "i8x16.bitmask")
__SIMD_BINARY(i8x16_narrow_i16x8, "i8x16.narrow_i16x8_s")
__SIMD_BINARY(u8x16_narrow_i16x8, "i8x16.narrow_i16x8_u")
__SIMD_SHIFT(i8x16_shl, "i8x16.shl")
__SIMD_SHIFT(i8x16_shr, "i8x16.shr_s")
__SIMD_SHIFT(u8x16_shr, "i8x16.shr_u")
__SIMD_BINARY(i8x16_add, "i8x16.add")
__SIMD_BINARY(i8x16_add_sat, "i8x16.add_sat_s")
__SIMD_BINARY(u8x16_add_sat, "i8x16.add_sat_u")
__SIMD_BINARY(i8x16_sub, "i8x16.sub")
__SIMD_BINARY(i8x16_sub_sat, "i8x16.sub_sat_s")
__SIMD_BINARY(u8x16_sub_sat, "i8x16.sub_sat_u")
__SIMD_BINARY(i8x16_min, "i8x16.min_s")
__SIMD_BINARY(u8x16_min, "i8x16.min_u")
__SIMD_BINARY(i8x16_max, "i8x16.max_s")
__SIMD_BINARY(u8x16_max, "i8x16.max_u")
__SIMD_BINARY(u8x16_avgr, "i8x16.avgr_u")

__SIMD_BINARY(i16x8_eq, "i16x8.eq")
__SIMD_BINARY(i16x8_ne, "i16x8.ne")
__SIMD_BINARY(i16x8_lt, "i16x8.lt_s")
__SIMD_BINARY(u16x8_lt, "i16x8.lt_u")
__SIMD_BINARY(i16x8_gt, "i16x8.gt_s")
__SIMD_BINARY(u16x8_gt, "i16x8.gt_u")
__SIMD_BINARY(i16x8_le, "i16x8.le_s")
__SIMD_BINARY(u16x8_le, "i16x8.le_u")
__SIMD_BINARY(i16x8_ge, "i16x8.ge_s")
__SIMD_BINARY(u16x8_ge, "i16x8.ge_u")
__SIMD_UNARY(i16x8_extadd_pairwise_i8x16, "i16x8.extadd_pairwise_i8x16_s")
__SIMD_UNARY(u16x8_extadd_pairwise_u8x16, "i16x8.extadd_pairwise_i8x16_u")
__SIMD_UNARY(i16x8_abs, "i16x8.abs")
__SIMD_UNARY(i16x8_neg, "i16x8.neg")
__SIMD_BINARY(i16x8_q15mulr_sat, "i16x8.q15mulr_sat_s")
__SIMD_TEST(i16x8_all_true, "i16x8.all_true")
__SIMD_MASK(i16x8_bitmask, "i16x8.bitmask")
__SIMD_BINARY(i16x8_narrow_i32x4, "i16x8.narrow_i32x4_s")
__SIMD_BINARY(u16x8_narrow_i32x4, "i16x8.narrow_i32x4_u")
__SIMD_UNARY(i16x8_extend_low_i8x16, "i16x8.extend_low_i8x16_s")
__SIMD_UNARY(i16x8_extend_high_i8x16, "i16x8.extend_high_i8x16_s")
__SIMD_UNARY(u16x8_extend_low_u8x16, "i16x8.extend_low_i8x16_u")
__SIMD_UNARY(u16x8_extend_high_u8x16, "i16x8.extend_high_i8x16_u")
__SIMD_SHIFT(i16x8_shl, "i16x8.shl")
__SIMD_SHIFT(i16x8_shr, "i16x8.shr_s")
__SIMD_SHIFT(u16x8_shr, "i16x8.shr_u")
__SIMD_BINARY(i16x8_add, "i16x8.add")
__SIMD_BINARY(i16x8_add_sat, "i16x8.add_sat_s")
__SIMD_BINARY(u16x8_add_sat, "i16x8.add_sat_u")
__SIMD_BINARY(i16x8_sub, "i16x8.sub")
__SIMD_BINARY(i16x8_sub_sat, "i16x8.sub_sat_s")
__SIMD_BINARY(u16x8_sub_sat, "i16x8.sub_sat_u")
__SIMD_BINARY(i16x8_mul, "i16x8.mul")
__SIMD_BINARY(i16x8_min, "i16x8.min_s")
__SIMD_BINARY(u16x8_min, "i16x8.min_u")
__SIMD_BINARY(i16x8_max, "i16x8.max_s")
__SIMD_BINARY(u16x8_max, "i16x8.max_u")
__SIMD_BINARY(u16x8_avgr, "i16x8.avgr_u")
__SIMD_BINARY(i16x8_extmul_low_i8x16, "i16x8.extmul_low_i8x16_s")
__SIMD_BINARY(i16x8_extmul_high_i8x16, "i16x8.extmul_high_i8x16_s")
__SIMD_BINARY(u16x8_extmul_low_u8x16, "i16x8.extmul_low_i8x16_u")
__SIMD_BINARY(u16x8_extmul_high_u8x16, "i16x8.extmul_high_i8x16_u")

__SIMD_BINARY(i32x4_eq, "i32x4.eq")
__SIMD_BINARY(i32x4_ne, "i32x4.ne")
__SIMD_BINARY(i32x4_lt, "i32x4.lt_s")
__SIMD_BINARY(u32x4_lt, "i32x4.lt_u")
__SIMD_BINARY(i32x4_gt, "i32x4.gt_s")
__SIMD_BINARY(u32x4_gt, "i32x4.gt_u")
__SIMD_BINARY(i32x4_le, "i32x4.le_s")
__SIMD_BINARY(u32x4_le, "i32x4.le_u")
__SIMD_BINARY(i32x4_ge, "i32x4.ge_s")
__SIMD_BINARY(u32x4_ge, "i32x4.ge_u")
__SIMD_UNARY(i32x4_extadd_pairwise_i16x8, "i32x4.extadd_pairwise_i16x8_s")
__SIMD_UNARY(u32x4_extadd_pairwise_u16x8, "i32x4.extadd_pairwise_i16x8_u")
__SIMD_UNARY(i32x4_abs, "i32x4.abs")
__SIMD_UNARY(i32x4_neg, "i32x4.neg")
__SIMD_TEST(i32x4_all_true, "i32x4.all_true")
__SIMD_MASK(i32x4_bitmask, "i32x4.bitmask")
__SIMD_UNARY(i32x4_extend_low_i16x8, "i32x4.extend_low_i16x8_s")
__SIMD_UNARY(i32x4_extend_high_i16x8, "i32x4.extend_high_i16x8_s")
__SIMD_UNARY(u32x4_extend_low_u16x8, "i32x4.extend_low_i16x8_u")
__SIMD_UNARY(u32x4_extend_high_u16x8, "i32x4.extend_high_i16x8_u")
__SIMD_SHIFT(i32x4_shl, "i32x4.shl")
__SIMD_SHIFT(i32x4_shr, "i32x4.shr_s")
__SIMD_SHIFT(u32x4_shr, "i32x4.shr_u")
__SIMD_BINARY(i32x4_add, "i32x4.add")
__SIMD_BINARY(i32x4_sub, "i32x4.sub")
__SIMD_BINARY(i32x4_mul, "i32x4.mul")
__SIMD_BINARY(i32x4_min, "i32x4.min_s")
__SIMD_BINARY(u32x4_min, "i32x4.min_u")
__SIMD_BINARY(i32x4_max, "i32x4.max_s")
__SIMD_BINARY(u32x4_max, "i32x4.max_u")
__SIMD_BINARY(i32x4_dot_i16x8, "i32x4.dot_i16x8_s")
__SIMD_BINARY(i32x4_extmul_low_i16x8, "i32x4.extmul_low_i16x8_s")
__SIMD_BINARY(i32x4_extmul_high_i16x8, "i32x4.extmul_high_i16x8_s")
__SIMD_BINARY(u32x4_extmul_low_u16x8, "i32x4.extmul_low_i16x8_u")
__SIMD_BINARY(u32x4_extmul_high_u16x8, "i32x4.extmul_high_i16x8_u")
__SIMD_UNARY(i32x4_trunc_sat_f32x4, "i32x4.trunc_sat_f32x4_s")
__SIMD_UNARY(u32x4_trunc_sat_f32x4, "i32x4.trunc_sat_f32x4_u")
__SIMD_UNARY(i32x4_trunc_sat_f64x2_zero, "i32x4.trunc_sat_f64x2_s_zero")
__SIMD_UNARY(u32x4_trunc_sat_f64x2_zero, "i32x4.trunc_sat_f64x2_u_zero")

__SIMD_UNARY(i64x2_abs, "i64x2.abs")
__SIMD_UNARY(i64x2_neg, "i64x2.neg")
__SIMD_TEST(i64x2_all_true, "i64x2.all_true")
__SIMD_MASK(i64x2_bitmask, "i64x2.bitmask")
__SIMD_UNARY(i64x2_extend_low_i32x4, "i64x2.extend_low_i32x4_s")
__SIMD_UNARY(i64x2_extend_high_i32x4, "i64x2.extend_high_i32x4_s")
__SIMD_UNARY(u64x2_extend_low_u32x4, "i64x2.extend_low_i32x4_u")
__SIMD_UNARY(u64x2_extend_high_u32x4, "i64x2.extend_high_i32x4_u")
__SIMD_SHIFT(i64x2_shl, "i64x2.shl")
__SIMD_SHIFT(i64x2_shr, "i64x2.shr_s")
__SIMD_SHIFT(u64x2_shr, "i64x2.shr_u")
__SIMD_BINARY(i64x2_add, "i64x2.add")
__SIMD_BINARY(i64x2_sub, "i64x2.sub")
__SIMD_BINARY(i64x2_mul, "i64x2.mul")
__SIMD_BINARY(i64x2_eq, "i64x2.eq")
__SIMD_BINARY(i64x2_ne, "i64x2.ne")
__SIMD_BINARY(i64x2_lt, "i64x2.lt_s")
__SIMD_BINARY(i64x2_gt, "i64x2.gt_s")
__SIMD_BINARY(i64x2_le, "i64x2.le_s")
__SIMD_BINARY(i64x2_ge, "i64x2.ge_s")
__SIMD_BINARY(i64x2_extmul_low_i32x4, "i64x2.extmul_low_i32x4_s")
__SIMD_BINARY(i64x2_extmul_high_i32x4, "i64x2.extmul_high_i32x4_s")
__SIMD_BINARY(u64x2_extmul_low_u32x4, "i64x2.extmul_low_i32x4_u")
__SIMD_BINARY(u64x2_extmul_high_u32x4, "i64x2.extmul_high_i32x4_u")

__SIMD_BINARY(f32x4_eq, "f32x4.eq")
__SIMD_BINARY(f32x4_ne, "f32x4.ne")
__SIMD_BINARY(f32x4_lt, "f32x4.lt")
__SIMD_BINARY(f32x4_gt, "f32x4.gt")
__SIMD_BINARY(f32x4_le, "f32x4.le")
__SIMD_BINARY(f32x4_ge, "f32x4.ge")
__SIMD_UNARY(f32x4_demote_f64x2_zero, "f32x4.demote_f64x2_zero")
__SIMD_UNARY(f32x4_ceil, "f32x4.ceil")
__SIMD_UNARY(f32x4_floor, "f32x4.floor")
__SIMD_UNARY(f32x4_trunc, "f32x4.trunc")
__SIMD_UNARY(f32x4_nearest, "f32x4.nearest")
__SIMD_UNARY(f32x4_abs, "f32x4.abs")
__SIMD_UNARY(f32x4_neg, "f32x4.neg")
__SIMD_UNARY(f32x4_sqrt, "f32x4.sqrt")
__SIMD_BINARY(f32x4_add, "f32x4.add")
__SIMD_BINARY(f32x4_sub, "f32x4.sub")
__SIMD_BINARY(f32x4_mul, "f32x4.mul")
__SIMD_BINARY(f32x4_div, "f32x4.div")
__SIMD_BINARY(f32x4_min, "f32x4.min")
__SIMD_BINARY(f32x4_max, "f32x4.max")
__SIMD_BINARY(f32x4_pmin, "f32x4.pmin")
__SIMD_BINARY(f32x4_pmax, "f32x4.pmax")
__SIMD_UNARY(f32x4_convert_i32x4, "f32x4.convert_i32x4_s")
__SIMD_UNARY(f32x4_convert_u32x4, "f32x4.convert_i32x4_u")

__SIMD_BINARY(f64x2_eq, "f64x2.eq")
__SIMD_BINARY(f64x2_ne, "f64x2.ne")
__SIMD_BINARY(f64x2_lt, "f64x2.lt")
__SIMD_BINARY(f64x2_gt, "f64x2.gt")
__SIMD_BINARY(f64x2_le, "f64x2.le")
__SIMD_BINARY(f64x2_ge, "f64x2.ge")
__SIMD_UNARY(f64x2_promote_low_f32x4, "f64x2.promote_low_f32x4")
__SIMD_UNARY(f64x2_ceil, "f64x2.ceil")
__SIMD_UNARY(f64x2_floor, "f64x2.floor")
__SIMD_UNARY(f64x2_trunc, "f64x2.trunc")
__SIMD_UNARY(f64x2_nearest, "f64x2.nearest")
__SIMD_UNARY(f64x2_abs, "f64x2.abs")
__SIMD_UNARY(f64x2_neg, "f64x2.neg")
__SIMD_UNARY(f64x2_sqrt, "f64x2.sqrt")
__SIMD_BINARY(f64x2_add, "f64x2.add")
__SIMD_BINARY(f64x2_sub, "f64x2.sub")
__SIMD_BINARY(f64x2_mul, "f64x2.mul")
__SIMD_BINARY(f64x2_div, "f64x2.div")
__SIMD_BINARY(f64x2_min, "f64x2.min")
__SIMD_BINARY(f64x2_max, "f64x2.max")
__SIMD_BINARY(f64x2_pmin, "f64x2.pmin")
__SIMD_BINARY(f64x2_pmax, "f64x2.pmax")
__SIMD_UNARY(f64x2_convert_low_i32x4, "f64x2.convert_low_i32x4_s")
__SIMD_UNARY(f64x2_convert_low_u32x4, "f64x2.convert_low_i32x4_u")

/* Memory, at any alignment and of any type. The compiler fuses an access with what is done to it. */

__SIMD_FUNCTION v128_t wasm_v128_load(const void *__at)
{
    typedef v128_t __any __attribute__((__aligned__(1), __may_alias__));
    return *(const __any *)__at;
}

__SIMD_FUNCTION void wasm_v128_store(void *__at, v128_t __v)
{
    typedef v128_t __any __attribute__((__aligned__(1), __may_alias__));
    *(__any *)__at = __v;
}

#define __SIMD_ACCESS(bits, shape)                                                               \
    typedef uint##bits##_t __any##bits __attribute__((__aligned__(1), __may_alias__));           \
    __SIMD_FUNCTION v128_t wasm_v128_load##bits##_splat(const void *__at)                        \
    {                                                                                            \
        return wasm_##shape##_splat(*(const __any##bits *)__at);                                 \
    }                                                                                            \
    __SIMD_FUNCTION v128_t wasm_v128_load##bits##_lane(const void *__at, v128_t __v, int __lane) \
    {                                                                                            \
        return wasm_##shape##_replace_lane(__v, __lane, *(const __any##bits *)__at);             \
    }                                                                                            \
    __SIMD_FUNCTION void wasm_v128_store##bits##_lane(void *__at, v128_t __v, int __lane)        \
    {                                                                                            \
        *(__any##bits *)__at = wasm_##shape##_extract_lane(__v, __lane);                         \
    }

#define __SIMD_LOAD(name, value) \
    __SIMD_FUNCTION v128_t wasm_##name(const void *__at) { return value; }

__SIMD_ACCESS(8, u8x16)
__SIMD_ACCESS(16, u16x8)
__SIMD_ACCESS(32, u32x4)
__SIMD_ACCESS(64, u64x2)
__SIMD_LOAD(v128_load32_zero, wasm_v128_load32_lane(__at, wasm_i32x4_splat(0), 0))
__SIMD_LOAD(v128_load64_zero, wasm_v128_load64_lane(__at, wasm_i32x4_splat(0), 0))
__SIMD_LOAD(i16x8_load8x8, wasm_i16x8_extend_low_i8x16(wasm_v128_load64_splat(__at)))
__SIMD_LOAD(u16x8_load8x8, wasm_u16x8_extend_low_u8x16(wasm_v128_load64_splat(__at)))
__SIMD_LOAD(i32x4_load16x4, wasm_i32x4_extend_low_i16x8(wasm_v128_load64_splat(__at)))
__SIMD_LOAD(u32x4_load16x4, wasm_u32x4_extend_low_u16x8(wasm_v128_load64_splat(__at)))
__SIMD_LOAD(i64x2_load32x2, wasm_i64x2_extend_low_i32x4(wasm_v128_load64_splat(__at)))
__SIMD_LOAD(u64x2_load32x2, wasm_u64x2_extend_low_u32x4(wasm_v128_load64_splat(__at)))

/* Shuffles. An index is a constant, and counts the lanes of both vectors. */

#define wasm_i8x16_shuffle(a, b, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15) \
    __builtin_wasm_simd("i8x16.shuffle", a, b, c0, c1, c2, c3, c4, c5, c6, c7,                         \
                        c8, c9, c10, c11, c12, c13, c14, c15)
#define __SIMD_2(c) 2 * (c), 2 * (c) + 1
#define __SIMD_4(c) __SIMD_2(2 * (c)), __SIMD_2(2 * (c) + 1)
#define __SIMD_8(c) __SIMD_4(2 * (c)), __SIMD_4(2 * (c) + 1)
#define wasm_i16x8_shuffle(a, b, c0, c1, c2, c3, c4, c5, c6, c7)                                       \
    __builtin_wasm_simd("i8x16.shuffle", a, b, __SIMD_2(c0), __SIMD_2(c1), __SIMD_2(c2), __SIMD_2(c3), \
                        __SIMD_2(c4), __SIMD_2(c5), __SIMD_2(c6), __SIMD_2(c7))
#define wasm_i32x4_shuffle(a, b, c0, c1, c2, c3) \
    __builtin_wasm_simd("i8x16.shuffle", a, b, __SIMD_4(c0), __SIMD_4(c1), __SIMD_4(c2), __SIMD_4(c3))
#define wasm_i64x2_shuffle(a, b, c0, c1) \
    __builtin_wasm_simd("i8x16.shuffle", a, b, __SIMD_8(c0), __SIMD_8(c1))

/* Older names. */

#define wasm_i16x8_add_saturate wasm_i16x8_add_sat
#define wasm_i16x8_any_true wasm_v128_any_true
#define wasm_i16x8_load_8x8 wasm_i16x8_load8x8
#define wasm_i16x8_sub_saturate wasm_i16x8_sub_sat
#define wasm_i16x8_widen_high_i8x16 wasm_i16x8_extend_high_i8x16
#define wasm_i16x8_widen_high_u8x16 wasm_u16x8_extend_high_u8x16
#define wasm_i16x8_widen_low_i8x16 wasm_i16x8_extend_low_i8x16
#define wasm_i16x8_widen_low_u8x16 wasm_u16x8_extend_low_u8x16
#define wasm_i32x4_any_true wasm_v128_any_true
#define wasm_i32x4_load_16x4 wasm_i32x4_load16x4
#define wasm_i32x4_trunc_saturate_f32x4 wasm_i32x4_trunc_sat_f32x4
#define wasm_i32x4_widen_high_i16x8 wasm_i32x4_extend_high_i16x8
#define wasm_i32x4_widen_high_u16x8 wasm_u32x4_extend_high_u16x8
#define wasm_i32x4_widen_low_i16x8 wasm_i32x4_extend_low_i16x8
#define wasm_i32x4_widen_low_u16x8 wasm_u32x4_extend_low_u16x8
#define wasm_i64x2_load_32x2 wasm_i64x2_load32x2
#define wasm_i8x16_add_saturate wasm_i8x16_add_sat
#define wasm_i8x16_any_true wasm_v128_any_true
#define wasm_i8x16_sub_saturate wasm_i8x16_sub_sat
#define wasm_u16x8_add_saturate wasm_u16x8_add_sat
#define wasm_u16x8_load_8x8 wasm_u16x8_load8x8
#define wasm_u16x8_sub_saturate wasm_u16x8_sub_sat
#define wasm_u32x4_load_16x4 wasm_u32x4_load16x4
#define wasm_u32x4_trunc_saturate_f32x4 wasm_u32x4_trunc_sat_f32x4
#define wasm_u64x2_load_32x2 wasm_u64x2_load32x2
#define wasm_u8x16_add_saturate wasm_u8x16_add_sat
#define wasm_u8x16_sub_saturate wasm_u8x16_sub_sat
#define wasm_v16x8_load_splat wasm_v128_load16_splat
#define wasm_v16x8_shuffle wasm_i16x8_shuffle
#define wasm_v32x4_load_splat wasm_v128_load32_splat
#define wasm_v32x4_shuffle wasm_i32x4_shuffle
#define wasm_v64x2_load_splat wasm_v128_load64_splat
#define wasm_v64x2_shuffle wasm_i64x2_shuffle
#define wasm_v8x16_load_splat wasm_v128_load8_splat
#define wasm_v8x16_shuffle wasm_i8x16_shuffle
#define wasm_v8x16_swizzle wasm_i8x16_swizzle

#endif
#endif
