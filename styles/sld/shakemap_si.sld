<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>shakemap_si</Name>
    <UserStyle>
      <Title>SI値 / SI (cm/s)</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#EEF1F7" opacity="1" quantity="0.5" label="0.5 cm/s未満 / below 0.5 cm/s"/>
              <ColorMapEntry color="#C9DCEE" opacity="1" quantity="1.0" label="0.5 cm/s以上 / 0.5 to 1 cm/s"/>
              <ColorMapEntry color="#8FBBDD" opacity="1" quantity="2.0" label="1 cm/s以上 / 1 to 2 cm/s"/>
              <ColorMapEntry color="#FFF3B0" opacity="1" quantity="5.0" label="2 cm/s以上 / 2 to 5 cm/s"/>
              <ColorMapEntry color="#FED976" opacity="1" quantity="10.0" label="5 cm/s以上 / 5 to 10 cm/s"/>
              <ColorMapEntry color="#FDA546" opacity="1" quantity="20.0" label="10 cm/s以上 / 10 to 20 cm/s"/>
              <ColorMapEntry color="#F4652F" opacity="1" quantity="40.0" label="20 cm/s以上 / 20 to 40 cm/s"/>
              <ColorMapEntry color="#D01F24" opacity="1" quantity="70.0" label="40 cm/s以上 / 40 to 70 cm/s"/>
              <ColorMapEntry color="#8E0A2C" opacity="1" quantity="120.0" label="70 cm/s以上 / 70 to 120 cm/s"/>
              <ColorMapEntry color="#4F0A3C" opacity="1" quantity="1.0E30" label="120 cm/s以上 / 120 cm/s or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
