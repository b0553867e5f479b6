// The library's version. The build reads it from here.
#pragma once

#define SCE_VERSION_MAJOR 1
#define SCE_VERSION_MINOR 3
#define SCE_VERSION_PATCH 0

// For comparisons: 1.2.3 is 10203.
#define SCE_VERSION (SCE_VERSION_MAJOR * 10000 + SCE_VERSION_MINOR * 100 + SCE_VERSION_PATCH)
