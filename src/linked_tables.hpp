// Makes a file the library's one copy of the large tables that it includes, which its other files
// only declare.
#pragma once

#define SCE_DETAIL_LARGE_TABLE alignas(64) extern const
#define SCE_DETAIL_LARGE_TABLES linked
