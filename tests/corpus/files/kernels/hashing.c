/* Hashing: a table-driven checksum, an add-rotate-xor mixer, and a hash table. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint32_t remainders[256];
static unsigned char data[1 << 20];

static uint32_t crc(const unsigned char *p, size_t n) {
  uint32_t c = ~0u;
  while (n--) c = remainders[(c ^ *p++) & 255] ^ c >> 8;
  return ~c;
}

static uint64_t rotate(uint64_t x, int n) { return x << n | x >> (64 - n); }

static uint64_t mix(const unsigned char *p, size_t n) {
  uint64_t lanes[4] = {1, 2, 3, 4};
  for (size_t at = 0; at + 32 <= n; at += 32) {
    for (int i = 0; i < 4; i++) {
      uint64_t word;
      memcpy(&word, p + at + 8 * i, 8);
      lanes[i] = rotate(lanes[i] + word * 0x9e3779b97f4a7c15, 29) ^ lanes[(i + 1) % 4];
    }
  }
  return lanes[0] + lanes[1] + lanes[2] + lanes[3];
}

struct entry { uint32_t key, count; };
struct table { struct entry *entries; uint32_t size, used; };

static struct entry *find(struct table *t, uint32_t key) {
  uint32_t i = key * 2654435761u % t->size;
  while (t->entries[i].count && t->entries[i].key != key) i = i + 1 == t->size ? 0 : i + 1;
  if (!t->entries[i].count) t->entries[i].key = key, t->used++;
  return &t->entries[i];
}

int main(void) {
  for (uint32_t i = 0; i < 256; i++) {
    uint32_t c = i;
    for (int bit = 0; bit < 8; bit++) c = c & 1 ? 0xedb88320 ^ c >> 1 : c >> 1;
    remainders[i] = c;
  }
  uint32_t seed = 7;
  for (size_t i = 0; i < sizeof data; i++) data[i] = (seed = seed * 1103515245 + 12345) >> 16;
  uint64_t total = 0;
  for (int round = 0; round < 40; round++) total += crc(data + round, sizeof data - round);
  for (int round = 0; round < 600; round++) total += mix(data + round, sizeof data - round);
  struct table t = {calloc(65537, sizeof *t.entries), 65537, 0};
  for (int i = 0; i < 12000000; i++) total += find(&t, (seed = seed * 1103515245 + 12345) / 7 % 40000)->count++;
  printf("%llx %u\n", (unsigned long long)total, t.used);
}
