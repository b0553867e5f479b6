#pragma once
namespace sce::detail::tables { inline constexpr float error_ratios[4][15][20][5] = {}; }
