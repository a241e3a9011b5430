/* Packs standard input block by block, several times over, and writes the blocks with their sizes. With an argument, unpacks them. */
#include <string.h>
#include "input.h"
#include "lz4.h"

enum { BLOCK = 1 << 16, PACKINGS = 4, UNPACKINGS = 16 };
static char block[LZ4_COMPRESSBOUND(BLOCK)];

int main(int argc, char **argv) {
  size_t size;
  char *input = read_input(&size);
  for (int at = 0, length, made = 0; at < size; at += length) {
    if (argc > 1) {
      memcpy(&length, input + at, sizeof length);
      at += sizeof length;
      for (int i = 0; i < UNPACKINGS; i++) made = LZ4_decompress_safe(input + at, block, length, BLOCK);
    } else {
      length = size - at < BLOCK ? size - at : BLOCK;
      for (int i = 0; i < PACKINGS; i++) made = LZ4_compress_default(input + at, block, length, sizeof block);
      fwrite(&made, sizeof made, 1, stdout);
    }
    if (made <= 0 || !fwrite(block, made, 1, stdout)) return 1;
  }
}
