<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.detsyn.feature" label="Detsyn" version="0.1.0" provider-name="Detsyn">
  <description>Loads Cards as EMF models, synthesizes their contracts and generates their adapters.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.detsyn.kernel" version="0.0.0"/>
  <plugin id="org.detsyn.oracle" version="0.0.0"/>
  <plugin id="org.detsyn.card.dsl" version="0.0.0"/>
  <plugin id="org.detsyn.synthesis" version="0.0.0"/>
  <plugin id="org.detsyn.generator" version="0.0.0"/>
  <plugin id="org.detsyn.api" version="0.0.0"/>
  <plugin id="org.detsyn.card.dsl.ide" version="0.0.0"/>
  <!-- Xtext requires it only optionally, so it would be left out. -->
  <plugin id="org.eclipse.lsp4j" version="0.0.0"/>
</feature>
