#include "Support/RealtimeTrap.h"

#include "Core/RealtimeScope.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <pthread.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#ifdef STRETTO_SANITIZED
#include <sanitizer/allocator_interface.h>
#endif

namespace stretto::test {
namespace {

constinit thread_local volatile int* offenceCount = nullptr;
constinit thread_local bool reporting = false;

void forbid(const char* offence) {
    if (!RealtimeScope::isActive() || reporting)
        return;
    if (offenceCount) {
        *offenceCount = *offenceCount + 1;
        return;
    }
    reporting = true;
    std::fprintf(stderr, "The audio thread called %s:\n", offence);
    std::array<void*, 32> callers{};
    backtrace_symbols_fd(callers.data(), backtrace(callers.data(), callers.size()), STDERR_FILENO);
    std::abort();
}

#ifdef STRETTO_SANITIZED
[[maybe_unused]] const int hooksInstalled =
    __sanitizer_install_malloc_and_free_hooks([](const volatile void*, std::size_t) { forbid("malloc"); },
                                              [](const volatile void*) { forbid("free"); });
#endif

} // namespace

OffenceCounter::OffenceCounter() {
    offenceCount = &count_;
}

OffenceCounter::~OffenceCounter() {
    offenceCount = nullptr;
}

} // namespace stretto::test

#ifndef STRETTO_SANITIZED

// These take the C library's names. The allocator is reached by glibc's second names for it, because
// dlsym itself allocates.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, readability-inconsistent-*)
#define STRETTO_TRAP(name, ...)                                                                              \
    stretto::test::forbid(#name);                                                                            \
    static const auto real = reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, #name));                   \
    return real(__VA_ARGS__)

extern "C" {

void* __libc_malloc(size_t);
void* __libc_calloc(size_t, size_t);
void* __libc_realloc(void*, size_t);
void __libc_free(void*);

void* malloc(size_t size) noexcept {
    stretto::test::forbid("malloc");
    return __libc_malloc(size);
}

void* calloc(size_t count, size_t size) noexcept {
    stretto::test::forbid("calloc");
    return __libc_calloc(count, size);
}

void* realloc(void* memory, size_t size) noexcept {
    stretto::test::forbid("realloc");
    return __libc_realloc(memory, size);
}

void free(void* memory) noexcept {
    stretto::test::forbid("free");
    __libc_free(memory);
}

void* aligned_alloc(size_t alignment, size_t size) noexcept {
    STRETTO_TRAP(aligned_alloc, alignment, size);
}

int posix_memalign(void** memory, size_t alignment, size_t size) noexcept {
    STRETTO_TRAP(posix_memalign, memory, alignment, size);
}

int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept {
    STRETTO_TRAP(pthread_mutex_lock, mutex);
}

int pthread_mutex_trylock(pthread_mutex_t* mutex) noexcept {
    STRETTO_TRAP(pthread_mutex_trylock, mutex);
}

int pthread_rwlock_rdlock(pthread_rwlock_t* lock) noexcept {
    STRETTO_TRAP(pthread_rwlock_rdlock, lock);
}

int pthread_rwlock_wrlock(pthread_rwlock_t* lock) noexcept {
    STRETTO_TRAP(pthread_rwlock_wrlock, lock);
}

ssize_t read(int descriptor, void* data, size_t size) {
    STRETTO_TRAP(read, descriptor, data, size);
}

ssize_t write(int descriptor, const void* data, size_t size) {
    STRETTO_TRAP(write, descriptor, data, size);
}

size_t fwrite(const void* data, size_t size, size_t count, FILE* stream) {
    STRETTO_TRAP(fwrite, data, size, count, stream);
}
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, readability-inconsistent-*)

#endif
