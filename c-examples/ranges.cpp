// Lists the bracelets of two red, two green and two blue beads with no red neighbours.
#include <cstdio>

#include <necklace.hpp>

int main()
{
    static const std::uint16_t beads[] = {2, 2, 2};
    static necklace::generator<6> bracelets{necklace::spec::from_content(NECK_OBJECT_BRACELETS, beads)};
    if (!bracelets) {
        std::fprintf(stderr, "%s\n", bracelets.message());
        return 2;
    }
    const auto reds_apart = [](necklace::word prefix) { return prefix.size() != 2 || prefix[1] != 0; };
    for (necklace::word word : bracelets.pruned(reds_apart)) {
        for (std::uint8_t bead : word) std::putchar("RGB"[bead]);
        std::putchar('\n');
    }
}
