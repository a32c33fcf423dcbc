<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hazard_probability_5lower</Name>
    <UserStyle>
      <Title>30年以内に震度5弱以上となる確率 / Probability of intensity 5 Lower or more in 30 years</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#FFF9D6" opacity="1" quantity="0.001" label="0.1 %未満 / below 0.1 %"/>
              <ColorMapEntry color="#FFE27A" opacity="1" quantity="0.03" label="0.1 %以上 / 0.1 to 3 %"/>
              <ColorMapEntry color="#FDAE45" opacity="1" quantity="0.06" label="3 %以上 / 3 to 6 %"/>
              <ColorMapEntry color="#F2632B" opacity="1" quantity="0.26" label="6 %以上 / 6 to 26 %"/>
              <ColorMapEntry color="#C4161C" opacity="1" quantity="0.6" label="26 %以上 / 26 to 60 %"/>
              <ColorMapEntry color="#7A0C38" opacity="1" quantity="1.0E30" label="60 %以上 / 60 % or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
