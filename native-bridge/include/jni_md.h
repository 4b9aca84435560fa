/* The platform's half of jni.h, for 64-bit Windows. The rest comes from the JDK that builds. */
#pragma once

#define JNIEXPORT __declspec(dllexport)
#define JNIIMPORT __declspec(dllimport)
#define JNICALL

typedef int jint;
typedef long long jlong;
typedef signed char jbyte;
