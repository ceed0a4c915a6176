package org.detsyn.card.dsl.ide.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** For a feature that needs a file without syntax errors. A test of its own shows what it does otherwise. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(value = Setting.class, mode = EnumSource.Mode.EXCLUDE, names = "HALF_TYPED")
@interface EverySettingButHalfTyped {}
