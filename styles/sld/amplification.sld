<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>amplification</Name>
    <UserStyle>
      <Title>地盤増幅率 / Amplification of PGV from engineering bedrock</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#3D7FB8" opacity="1" quantity="0.6" label="0.6未満 / below 0.6"/>
              <ColorMapEntry color="#8FBBDD" opacity="1" quantity="0.8" label="0.6以上 / 0.6 to 0.8"/>
              <ColorMapEntry color="#DDE9F2" opacity="1" quantity="1.0" label="0.8以上 / 0.8 to 1.0"/>
              <ColorMapEntry color="#FFF3B0" opacity="1" quantity="1.2" label="1.0以上 / 1.0 to 1.2"/>
              <ColorMapEntry color="#FED976" opacity="1" quantity="1.4" label="1.2以上 / 1.2 to 1.4"/>
              <ColorMapEntry color="#FDA546" opacity="1" quantity="1.6" label="1.4以上 / 1.4 to 1.6"/>
              <ColorMapEntry color="#F4652F" opacity="1" quantity="2.0" label="1.6以上 / 1.6 to 2.0"/>
              <ColorMapEntry color="#B5121F" opacity="1" quantity="1.0E30" label="2.0以上 / 2.0 or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
