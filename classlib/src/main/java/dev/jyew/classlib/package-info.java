/**
 * Corrections and additions to TeaVM's class library. They are written from the JDK's documentation, and the differential
 * suite in {@code e2e} compares them with the JVM. {@code differences.txt} lists what still differs.
 *
 * <p>The compiler drops this package's name from each class below {@code java} or {@code org}. So
 * {@code dev.jyew.classlib.java.util.HashMap} takes the place of {@code java.util.HashMap}, also for the code here that
 * imports the JDK's. javac still sees two types, so such a class writes the JDK's name in full where it exchanges values
 * with other JDK classes. A class that the JDK lacks is a helper.
 *
 * <p>A class named {@code FooPatch} changes TeaVM's {@code Foo}, and its name means {@code Foo} wherever it is used. For a
 * nested class it is {@code Outer$FooPatch}.
 *
 * <ul>
 *   <li>Its methods replace those with the same signature, or are added. Its interfaces and new fields are added.
 *   <li>A field that {@code Foo} has, an abstract or native method, and a private constructor only declare what is there.
 *   <li>A method marked {@link dev.jyew.classlib.Original} is TeaVM's version of a replaced one.
 *   <li>Its static initialiser runs after that of {@code Foo}.
 * </ul>
 *
 * <p>Start with {@code java.lang.LongPatch} for a patch, and {@code java.util.StringJoiner} for a replacement. This package
 * itself holds shared helpers, and the {@code Browser*} classes through which the rest calls JavaScript.
 *
 * <p>Every byte here ships to the apps that reach it, so a class reaches as little as it can. Hot reload copies the fields
 * of values such as dates, so those hold no lambda and no JavaScript object.
 */
package dev.jyew.classlib;
