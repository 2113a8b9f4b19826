#include "Core/Base64.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Base64 gives the test vectors of RFC 4648 and reads them back") {
    const auto [plain, coded] = GENERATE(table<std::string, std::string>({{"", ""},
                                                                          {"f", "Zg=="},
                                                                          {"fo", "Zm8="},
                                                                          {"foo", "Zm9v"},
                                                                          {"foobar", "Zm9vYmFy"},
                                                                          {"\xFB\xFF", "+/8="}}));
    CHECK(toBase64(asBytes(plain)) == coded);
    CHECK(asText(fromBase64(coded).value()) == plain);
}

TEST_CASE("Base64 may be wrapped or unpadded but holds nothing else") {
    CHECK(asText(fromBase64("Zm9v\r\nYg").value()) == "foob");
    CHECK_FALSE(fromBase64("Zm9v?"));
}

} // namespace stretto::test
