#include "galahad_arc.h"

#define NAME(suffix) arc_##suffix
#define SECTION "ARC"

#include "minimizers.h"
