/* Runs the script on standard input, and prints its value. */
#include "input.h"
#include "quickjs.h"

int main(void) {
  size_t size;
  char *script = read_input(&size);
  JSContext *context = JS_NewContext(JS_NewRuntime());
  JSValue value = JS_Eval(context, script, size, "input", JS_EVAL_TYPE_GLOBAL);
  puts(JS_ToCString(context, JS_IsException(value) ? JS_GetException(context) : value));
  return JS_IsException(value);
}
