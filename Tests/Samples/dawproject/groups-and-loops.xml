<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<!-- Written for the tests, in the manner of Bitwig Studio: all in beats, with clips inside audio clips. -->
<Project version="1.0">
  <Application name="Test" version="1"/>
  <Transport>
    <Tempo max="666.000000" min="20.000000" unit="bpm" value="100.000000" id="id0" name="Tempo"/>
    <TimeSignature denominator="8" numerator="6" id="id1"/>
  </Transport>
  <Structure>
    <Track contentType="tracks" loaded="true" id="id2" name="Band" color="#336699">
      <Channel audioChannels="2" destination="id31" role="master" solo="false" id="id3">
        <Volume max="2.000000" min="0.000000" unit="linear" value="0.500000" id="id4" name="Volume"/>
      </Channel>
      <Track contentType="notes" loaded="true" id="id5" name="Keys">
        <Channel audioChannels="2" destination="id3" role="regular" solo="true" id="id6">
          <Pan max="1.000000" min="0.000000" unit="normalized" value="0.250000" id="id7" name="Pan"/>
          <Sends>
            <Send destination="id21" type="pre" id="id8"><Volume unit="linear" value="0.100000" id="id9"/></Send>
          </Sends>
        </Channel>
      </Track>
      <Track contentType="audio" loaded="true" id="id10" name="Loop">
        <Channel audioChannels="2" destination="id3" role="regular" solo="false" id="id11">
          <Mute value="true" id="id12" name="Mute"/>
        </Channel>
      </Track>
    </Track>
    <Track contentType="audio" loaded="true" id="id20" name="Hall">
      <Channel audioChannels="2" destination="id31" role="effect" solo="false" id="id21">
        <Sends>
          <Send destination="id21" type="post" id="id22"><Volume unit="linear" value="0.000000" id="id23"/></Send>
        </Sends>
      </Channel>
    </Track>
    <Track contentType="audio notes" loaded="true" id="id30" name="Master">
      <Channel audioChannels="2" role="master" solo="false" id="id31">
        <Volume unit="linear" value="2.000000" id="id32" name="Volume"/>
      </Channel>
    </Track>
  </Structure>
  <Arrangement id="id40">
    <Lanes timeUnit="beats" id="id41">
      <Lanes track="id5" id="id42">
        <Clips id="id43">
          <Clip time="4.0" duration="6.0" playStart="1.0" loopStart="0.0" loopEnd="4.0" name="Riff">
            <Lanes id="id44">
              <Notes id="id45">
                <Note time="2.000000" duration="0.500000" channel="2" key="67" vel="0.787402" rel="0.251969"/>
                <Note time="0.000000" duration="1.000000" channel="2" key="60" vel="1.000000"/>
              </Notes>
              <Points unit="normalized" id="id46">
                <Target expression="pitchBend" channel="2"/>
                <RealPoint time="0.0" value="0.5" interpolation="hold"/>
                <RealPoint time="3.0" value="1.0" interpolation="hold"/>
              </Points>
            </Lanes>
          </Clip>
          <Clip time="16.0" duration="2.0" playStart="0.0" reference="id44" enable="false"/>
        </Clips>
      </Lanes>
      <Lanes track="id10" id="id50">
        <Clips id="id51">
          <Clip time="8.0" duration="6.0" playStart="0.0" loopStart="0.0" loopEnd="4.0" fadeTimeUnit="beats" fadeInTime="0.5" fadeOutTime="1.0" name="Drums">
            <Clips id="id52">
              <Clip time="0.0" duration="4.0" contentTimeUnit="beats" playStart="2.0">
                <Lanes id="id53">
                  <Warps contentTimeUnit="seconds" timeUnit="beats" id="id54">
                    <Audio algorithm="stretch" channels="2" duration="6.0" sampleRate="44100" id="id55">
                      <File path="audio/drums.wav"/>
                    </Audio>
                    <Warp time="0.0" contentTime="0.0"/>
                    <Warp time="8.0" contentTime="6.0"/>
                  </Warps>
                  <Points unit="linear" id="id56"><Target expression="gain"/><RealPoint time="0.0" value="0.1"/></Points>
                  <Points unit="semitones" id="id57"><Target expression="transpose"/><RealPoint time="0.0" value="-3.0"/></Points>
                </Lanes>
              </Clip>
            </Clips>
          </Clip>
        </Clips>
      </Lanes>
    </Lanes>
    <Markers id="id60"><Marker time="12.0" name="Chorus &amp; out"/></Markers>
  </Arrangement>
  <Scenes/>
</Project>
