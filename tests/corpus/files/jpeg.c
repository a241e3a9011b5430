/* Repeats standard input to fill a picture, and writes that as a JPEG. With an argument, decodes one and prints a digest. */
#include "input.h"
#include "jpeglib.h"

enum { WIDTH = 227 * 12, HEIGHT = 2400, ROW = 3 * WIDTH };

static void encode(char *pixels, size_t size) {
  struct jpeg_error_mgr errors;
  struct jpeg_compress_struct c = {.err = jpeg_std_error(&errors)};
  jpeg_create_compress(&c);
  jpeg_stdio_dest(&c, stdout);
  c.image_width = WIDTH, c.image_height = HEIGHT, c.input_components = 3, c.in_color_space = JCS_RGB;
  jpeg_set_defaults(&c);
  jpeg_set_quality(&c, 85, TRUE);
  jpeg_start_compress(&c, TRUE);
  for (size_t at = 0; c.next_scanline < HEIGHT; at = (at + ROW / 12) % (size - ROW)) {
    JSAMPROW row = (JSAMPROW)pixels + at;
    jpeg_write_scanlines(&c, &row, 1);
  }
  jpeg_finish_compress(&c);
}

static void decode(char *data, size_t size) {
  static JSAMPLE line[ROW];
  struct jpeg_error_mgr errors;
  struct jpeg_decompress_struct d = {.err = jpeg_std_error(&errors)};
  jpeg_create_decompress(&d);
  jpeg_mem_src(&d, (unsigned char *)data, size);
  jpeg_read_header(&d, TRUE);
  jpeg_start_decompress(&d);
  unsigned digest = 0;
  for (JSAMPROW row = line; d.output_scanline < d.output_height;) {
    jpeg_read_scanlines(&d, &row, 1);
    for (int i = d.output_scanline % 16; i < ROW; i += 16) digest = digest * 31 + line[i];
  }
  printf("%u\n", digest);
}

int main(int argc, char **argv) {
  size_t size;
  char *input = read_input(&size);
  (argc > 1 ? decode : encode)(input, size);
}
