<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>faults</Name>
    <UserStyle>
      <Title>震源断層と30年発生確率 / Faults, by 30-year probability</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>0.1 %未満 / below 0.1 %</Title>
          <ogc:Filter>
            <ogc:PropertyIsLessThan><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.001</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#FFF9D6</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>0.1 %以上 / 0.1 to 3 %</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.001</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.03</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#FFE27A</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>3 %以上 / 3 to 6 %</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.03</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.06</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#FDAE45</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>6 %以上 / 6 to 26 %</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.06</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.26</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#F2632B</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>26 %以上 / 26 to 60 %</Title>
          <ogc:Filter>
            <ogc:And>
              <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.26</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
              <ogc:PropertyIsLessThan><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.6</ogc:Literal></ogc:PropertyIsLessThan>
            </ogc:And>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#C4161C</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
        <Rule>
          <Title>60 %以上 / 60 % or more</Title>
          <ogc:Filter>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>probability_30</ogc:PropertyName><ogc:Literal>0.6</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
          </ogc:Filter>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#222222</CssParameter><CssParameter name="stroke-width">2.2</CssParameter></Stroke></LineSymbolizer>
          <LineSymbolizer><Stroke><CssParameter name="stroke">#7A0C38</CssParameter><CssParameter name="stroke-width">1.4</CssParameter></Stroke></LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
